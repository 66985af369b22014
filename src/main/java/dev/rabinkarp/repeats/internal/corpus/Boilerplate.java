package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.text.internal.SuffixAutomaton;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds some texts, and their long parts, in one pass whatever their number and lengths. */
public final class Boilerplate {
  /**
   * Precedes each text in the automaton, and occurs in no document. So of the strings of a state
   * that can be matched, only the longest can be a whole text.
   */
  private static final int DIVIDER = DecodedText.BOUNDARY + 1;

  private final SuffixAutomaton automaton;
  private final int minLength;

  /** For each state, the length of the longest whole text among its strings and their suffixes. */
  private final int[] wholeLengths;

  /** Each text whose index is in {@code prefixes} must start one whose index is not. */
  Boilerplate(List<String> texts, BitSet prefixes, int minLength) {
    this.minLength = minLength;
    this.automaton =
        new SuffixAutomaton(
            IntStream.range(0, texts.size())
                .filter(index -> !prefixes.get(index))
                .mapToObj(texts::get)
                .flatMapToInt(text -> IntStream.concat(IntStream.of(DIVIDER), codePoints(text)))
                .toArray());
    int[] states = automaton.statesByLength();
    this.wholeLengths = new int[states.length];
    for (String text : texts) {
      SuffixAutomaton.Cursor cursor = automaton.new Cursor();
      codePoints(text).forEachOrdered(cursor::read);
      wholeLengths[cursor.state()] = text.codePointCount(0, text.length());
    }
    for (int state : states) {
      if (state != SuffixAutomaton.ROOT && wholeLengths[state] == 0) {
        wholeLengths[state] = wholeLengths[automaton.link(state)];
      }
    }
  }

  /** Unpaired surrogates become what they become in the index. */
  private static IntStream codePoints(String text) {
    return text.codePoints().map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
  }

  public Matcher matcher() {
    return new Matcher();
  }

  /** Reads one document. */
  public final class Matcher {
    private final SuffixAutomaton.Cursor cursor = automaton.new Cursor();
    private final BitSet found = new BitSet();
    private int read;
    private int pendingStart;
    private int pendingEnd;

    public void accept(int codePoint) {
      int matched = cursor.read(codePoint);
      read++;
      int length = matched >= minLength ? matched : wholeLengths[cursor.state()];
      if (length > matched) {
        length = wholeLengths[automaton.link(cursor.state())];
      }
      if (length > 0) {
        mark(read - length);
      }
    }

    private void mark(int start) {
      if (start > pendingEnd) {
        found.set(pendingStart, pendingEnd);
        pendingStart = start;
      }
      pendingStart = Math.min(pendingStart, start);
      pendingEnd = read;
    }

    /** Returns the indexes of the code points that are boilerplate. */
    public BitSet finish() {
      found.set(pendingStart, pendingEnd);
      return found;
    }
  }
}
