package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.count.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers the questions of {@link Repeats} by comparing everything with everything. */
final class RepeatsOracle {
  private final OracleText text;
  private final Scope scope;
  private final int[] symbols;
  private final int[] docOf;

  /** For each cell, the length of the longest repeat that starts there. */
  private final int[] longest;

  RepeatsOracle(OracleText text, Scope scope) {
    this.text = text;
    this.scope = scope;
    this.symbols = text.symbols;
    this.docOf = text.docOf;
    this.longest = new int[symbols.length];
    for (int shift = 1; shift < symbols.length; shift++) {
      for (int i = symbols.length - shift - 1, length = 0; i >= 0; i--) {
        length = symbols[i] == symbols[i + shift] ? length + 1 : 0;
        if (inScope(i, i + shift)) {
          longest[i] = Math.max(longest[i], length);
          longest[i + shift] = Math.max(longest[i + shift], length);
        }
      }
    }
  }

  private boolean inScope(int first, int second) {
    return switch (scope) {
      case ANYWHERE -> true;
      case WITHIN_DOCUMENTS -> docOf[first] == docOf[second];
      case ACROSS_DOCUMENTS -> docOf[first] != docOf[second];
      case BETWEEN_CORPORA -> (docOf[first] < 0) != (docOf[second] < 0);
    };
  }

  List<DocumentCoverage> coverage(int k) {
    BitSet covered = new BitSet();
    repeatedGrams(k).forEach(starts -> starts.forEach(start -> covered.set(start, start + k)));
    return text.ownDocs().stream().map(doc -> text.coverage(doc, covered)).toList();
  }

  /** Returns the text in k-grams that also occur wholly earlier. */
  List<DocumentCoverage> laterCopies(int k) {
    BitSet later = new BitSet();
    for (List<Integer> starts : repeatedGrams(k)) {
      for (int start : starts) {
        if (starts.stream().anyMatch(other -> other + k <= start && inScope(other, start))) {
          later.set(start, start + k);
        }
      }
    }
    return text.ownDocs().stream().map(doc -> text.coverage(doc, later)).toList();
  }

  List<Passage> passages(int k, int maxPlaces) {
    record Found(int length, List<Integer> starts) {}
    Map<Found, List<Integer>> outermost = new LinkedHashMap<>();
    int reached = 0;
    for (int i = 0; i < symbols.length; i++) {
      if (longest[i] >= k && i + longest[i] > reached) {
        outermost
            .computeIfAbsent(new Found(longest[i], startsOf(i, longest[i])), f -> new ArrayList<>())
            .add(i);
        reached = i + longest[i];
      }
    }
    return outermost.entrySet().stream()
        .map(f -> new Found(f.getKey().length(), listed(f.getKey().starts(), f.getValue())))
        .sorted(
            Comparator.comparing((Found f) -> -f.length()).thenComparing(f -> f.starts().get(0)))
        .map(
            f ->
                new Passage(
                    text.string(f.starts().get(0), f.length()),
                    f.length(),
                    f.starts().size(),
                    f.starts().stream()
                        .limit(maxPlaces)
                        .map(s -> text.place(s, f.length()))
                        .toList()))
        .toList();
  }

  private List<Integer> listed(List<Integer> all, List<Integer> outermost) {
    if (scope != Scope.BETWEEN_CORPORA) {
      return all;
    }
    List<Integer> listed = new ArrayList<>(outermost);
    for (int start : all) {
      if (listed.stream().allMatch(other -> inScope(other, start))) {
        listed.add(start);
      }
    }
    return listed.stream().sorted().toList();
  }

  FrequentGrams frequentGrams(int k, int limit) {
    List<List<Integer>> repeated = repeatedGrams(k);
    return new FrequentGrams(
        repeated.size(),
        repeated.stream()
            .sorted(Comparator.comparing(starts -> -starts.size()))
            .limit(limit)
            .map(
                starts ->
                    new FrequentGrams.Gram(
                        text.string(starts.get(0), k),
                        starts.size(),
                        documentsOf(starts),
                        text.place(starts.get(0), k)))
            .toList());
  }

  /** Returns the starts of each repeated k-gram, by first start. */
  private List<List<Integer>> repeatedGrams(int k) {
    return text.grams(k, scope == Scope.WITHIN_DOCUMENTS).stream()
        .filter(starts -> starts.stream().skip(1).anyMatch(start -> inScope(starts.get(0), start)))
        .toList();
  }

  private List<Integer> startsOf(int start, int length) {
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i + length <= symbols.length; i++) {
      if ((scope != Scope.WITHIN_DOCUMENTS || docOf[i] == docOf[start])
          && Arrays.equals(symbols, i, i + length, symbols, start, start + length)) {
        starts.add(i);
      }
    }
    return starts;
  }

  private int documentsOf(List<Integer> starts) {
    return (int) starts.stream().map(start -> docOf[start]).distinct().count();
  }
}
