package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.count.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** Answers the questions of {@link Repeats} by comparing everything with everything. */
final class RepeatsOracle {
  /** One character, or the gap after a value. Gaps and boilerplate have a symbol of their own. */
  private record Cell(int doc, int offset, int symbol, boolean isCharacter) {}

  private final Scope scope;
  private final Set<Integer> docs;
  private final List<Cell> cells = new ArrayList<>();
  private final int[] symbols;
  private final int[] docOf;

  /** For each cell, the length of the longest repeat that starts there. */
  private final int[] longest;

  RepeatsOracle(
      SortedMap<Integer, List<String>> documents,
      Scope scope,
      List<String> boilerplate,
      int minLength) {
    this.scope = scope;
    this.docs = documents.keySet();
    documents.forEach((doc, values) -> addCells(doc, values, boilerplate, minLength));
    this.symbols = cells.stream().mapToInt(Cell::symbol).toArray();
    this.docOf = cells.stream().mapToInt(Cell::doc).toArray();
    this.longest = new int[symbols.length];
    for (int shift = 1; shift < symbols.length; shift++) {
      for (int i = symbols.length - shift - 1, length = 0; i >= 0; i--) {
        length = symbols[i] == symbols[i + shift] ? length + 1 : 0;
        boolean together = docOf[i] == docOf[i + shift];
        if (scope != (together ? Scope.ACROSS_DOCUMENTS : Scope.WITHIN_DOCUMENTS)) {
          longest[i] = Math.max(longest[i], length);
          longest[i + shift] = Math.max(longest[i + shift], length);
        }
      }
    }
  }

  private void addCells(int doc, List<String> values, List<String> boilerplate, int minLength) {
    int origin = 0;
    for (String value : values) {
      BitSet ignored = new BitSet();
      for (String text : boilerplate) {
        int[] codePoints = text.codePoints().toArray();
        int length = Math.min(minLength, codePoints.length);
        for (int i = 0; length > 0 && i + length <= codePoints.length; i++) {
          String part = new String(codePoints, i, length);
          for (int at = value.indexOf(part); at >= 0; at = value.indexOf(part, at + 1)) {
            ignored.set(at, at + part.length());
          }
        }
      }
      for (int at = 0; at < value.length(); at = value.offsetByCodePoints(at, 1)) {
        int symbol = ignored.get(at) ? ~cells.size() : value.codePointAt(at);
        cells.add(new Cell(doc, origin + at, symbol, true));
      }
      cells.add(new Cell(doc, origin + value.length(), ~cells.size(), false));
      origin += value.length() + 1;
    }
  }

  List<DocumentCoverage> coverage(int k) {
    BitSet covered = new BitSet();
    repeatedGrams(k).forEach(starts -> starts.forEach(start -> covered.set(start, start + k)));
    List<DocumentCoverage> result = new ArrayList<>();
    for (int doc : docs) {
      List<Place> ranges = new ArrayList<>();
      int count = 0;
      for (int i = covered.nextSetBit(0); i >= 0; i = covered.nextSetBit(covered.nextClearBit(i))) {
        if (docOf[i] == doc) {
          ranges.add(place(i, covered.nextClearBit(i) - i));
          count += covered.nextClearBit(i) - i;
        }
      }
      long characters = cells.stream().filter(c -> c.doc() == doc && c.isCharacter()).count();
      result.add(new DocumentCoverage(doc, (int) characters, count, ranges));
    }
    return result;
  }

  List<Passage> passages(int k, int maxPlaces) {
    record Found(int length, List<Integer> starts) {}
    Set<Found> found = new LinkedHashSet<>();
    int reached = 0;
    for (int i = 0; i < symbols.length; i++) {
      if (longest[i] >= k && i + longest[i] > reached) {
        found.add(new Found(longest[i], startsOf(i, longest[i])));
        reached = i + longest[i];
      }
    }
    return found.stream()
        .sorted(
            Comparator.comparing((Found f) -> -f.length()).thenComparing(f -> f.starts().get(0)))
        .map(
            f ->
                new Passage(
                    new String(symbols, f.starts().get(0), f.length()),
                    f.length(),
                    f.starts().size(),
                    f.starts().stream().limit(maxPlaces).map(s -> place(s, f.length())).toList()))
        .toList();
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
                        new String(symbols, starts.get(0), k),
                        starts.size(),
                        documentsOf(starts),
                        place(starts.get(0), k)))
            .toList());
  }

  /** Returns the starts of each repeated k-gram, by first start. */
  private List<List<Integer>> repeatedGrams(int k) {
    record Key(int doc, String gram) {}
    Map<Key, List<Integer>> grams = new LinkedHashMap<>();
    for (int i = 0, clean = 0; i < symbols.length; i++) {
      clean = symbols[i] < 0 ? 0 : clean + 1;
      if (clean >= k) {
        int doc = scope == Scope.WITHIN_DOCUMENTS ? docOf[i] : -1;
        Key key = new Key(doc, new String(symbols, i - k + 1, k));
        grams.computeIfAbsent(key, unused -> new ArrayList<>()).add(i - k + 1);
      }
    }
    return grams.values().stream()
        .filter(s -> (scope == Scope.ACROSS_DOCUMENTS ? documentsOf(s) : s.size()) > 1)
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

  private Place place(int start, int length) {
    return new Place(docOf[start], cells.get(start).offset(), cells.get(start + length).offset());
  }
}
