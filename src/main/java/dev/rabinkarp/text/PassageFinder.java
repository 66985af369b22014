package dev.rabinkarp.text;

import dev.rabinkarp.text.internal.SuffixAutomaton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the passages that two texts share.
 *
 * <p>Fingerprints cut both texts down to the stretches that shared k-grams cover. The shorter
 * remainder becomes a suffix automaton, and the other is read through it once. That gives the
 * longest match that ends at each character of either text, and names it by state and length, so
 * equal matches fall into one group and no pair of places is ever looked at.
 */
final class PassageFinder {
  private static final int NEVER = Integer.MAX_VALUE;

  private final CodePoints text;
  private final int k;
  private final Excerpt built;
  private final Excerpt read;
  private final SuffixAutomaton automaton;
  private final int[] states;
  private final Map<Match, Places> groups = new HashMap<>();

  // By state: its longest string that the text being read holds, and where that first ends.
  private final int[] longest;
  private final int[] longestEnd;

  /** By state: where any of its strings first ends in the text being read. */
  private final int[] anyEnd;

  private record Match(int state, int length) {}

  private record Places(List<Span> built, List<Span> read) {}

  private PassageFinder(Grams grams, int k) {
    this.text = grams.text;
    this.k = k;
    int[] starts = grams.shared(k);
    int split = CodePoints.countBelow(starts, text.start(1));
    Excerpt first = new Excerpt(0, Arrays.copyOfRange(starts, 0, split));
    Excerpt second = new Excerpt(1, Arrays.copyOfRange(starts, split, starts.length));
    built = first.size <= second.size ? first : second;
    read = first.size <= second.size ? second : first;
    int[] symbols = new int[built.size];
    Arrays.setAll(symbols, built::symbol);
    automaton = new SuffixAutomaton(symbols);
    states = automaton.statesByLength();
    longest = new int[states.length];
    longestEnd = new int[states.length];
    anyEnd = new int[states.length];
    Arrays.fill(anyEnd, NEVER);
  }

  /** Returns the passages, longest first and then by their place in the first text. */
  static List<SharedPassage> find(Grams grams, int k) {
    PassageFinder finder = new PassageFinder(grams, k);
    finder.placeInRead();
    finder.placeInBuilt(finder.matchedSuffixes());
    List<SharedPassage> passages = new ArrayList<>();
    finder.groups.forEach((match, places) -> passages.add(finder.passage(match, places)));
    passages.sort(
        Comparator.comparingInt((SharedPassage passage) -> -passage.length())
            .thenComparingInt(passage -> passage.inFirst().get(0).start()));
    return passages;
  }

  private void placeInRead() {
    SuffixAutomaton.Cursor cursor = automaton.new Cursor();
    int state = SuffixAutomaton.ROOT;
    int length = 0;
    // An excerpt ends with a terminator, which ends the last match.
    for (int i = 0; i < read.size; i++) {
      int next = cursor.read(read.symbol(i));
      if (length >= k && next <= length) {
        places(state, length).read.add(read.span(i, length));
      }
      state = cursor.state();
      length = next;
      note(state, length, i + 1);
    }
  }

  private void note(int state, int length, int end) {
    anyEnd[state] = Math.min(anyEnd[state], end);
    if (length > longest[state] || (length == longest[state] && end < longestEnd[state])) {
      longest[state] = length;
      longestEnd[state] = end;
    }
  }

  /** Returns for each state the state of its longest suffix that the text being read holds. */
  private int[] matchedSuffixes() {
    for (int i = states.length - 1; i > 0; i--) {
      if (anyEnd[states[i]] != NEVER) {
        int link = automaton.link(states[i]);
        note(link, automaton.length(link), anyEnd[states[i]]);
      }
    }
    int[] suffixes = new int[states.length];
    for (int i = 1; i < states.length; i++) {
      int state = states[i];
      suffixes[state] = longest[state] > 0 ? state : suffixes[automaton.link(state)];
    }
    return suffixes;
  }

  private void placeInBuilt(int[] suffixes) {
    int state = SuffixAutomaton.ROOT;
    for (int i = 0; i < built.size; i++) {
      int next = suffixes[automaton.prefixState(i + 1)];
      if (longest[state] >= k && longest[next] <= longest[state]) {
        places(state, longest[state]).built.add(built.span(i, longest[state]));
      }
      state = next;
    }
  }

  private Places places(int state, int length) {
    return groups.computeIfAbsent(
        new Match(state, length), match -> new Places(new ArrayList<>(1), new ArrayList<>(1)));
  }

  private SharedPassage passage(Match match, Places places) {
    if (places.built.isEmpty()) {
      places.built.add(built.span(automaton.firstEnd(match.state), match.length));
    }
    if (places.read.isEmpty()) {
      places.read.add(read.span(longestEnd[match.state], match.length));
    }
    return built.which == 0
        ? new SharedPassage(text.text(0), match.length, places.built, places.read)
        : new SharedPassage(text.text(0), match.length, places.read, places.built);
  }

  /** The stretches of one text that some grams cover, each followed by that text's terminator. */
  private final class Excerpt {
    final int which;
    final int size;
    private final int[] indexes;

    Excerpt(int which, int[] starts) {
      this.which = which;
      int terminator = text.start(which) + text.length(which);
      indexes = new int[text.length(which) + 1];
      int count = 0;
      int end = 0;
      for (int start : starts) {
        if (count > 0 && start > end) {
          indexes[count++] = terminator;
        }
        for (end = Math.max(end, start); end < start + k; end++) {
          indexes[count++] = end;
        }
      }
      indexes[count++] = terminator;
      size = count;
    }

    int symbol(int position) {
      return text.symbols[indexes[position]];
    }

    Span span(int end, int length) {
      return text.span(indexes[end - length], length);
    }
  }
}
