package dev.rabinkarp.spark;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The definition of the cuts, with every k-gram as a string in a map. */
public final class NaiveCuts {
  /** Documents of the reference have negative numbers. */
  private record Occurrence(int document, int start, int end) {}

  private NaiveCuts() {}

  /** Returns for each own document the starts and ends of its cuts, as UTF-16 offsets. */
  public static List<List<Integer>> of(
      List<String> own, List<String> reference, int k, Scope scope, CutRule.Keep keep) {
    Map<String, List<Occurrence>> grams = new HashMap<>();
    for (int doc = -reference.size(); doc < own.size(); doc++) {
      String text = doc < 0 ? reference.get(~doc) : own.get(doc);
      for (int at = 0, left = text.codePointCount(0, text.length()); left >= k; left--) {
        int end = text.offsetByCodePoints(at, k);
        String gram = (scope == Scope.WITHIN_DOCUMENTS ? doc + " " : "") + text.substring(at, end);
        grams.computeIfAbsent(gram, unused -> new ArrayList<>()).add(new Occurrence(doc, at, end));
        at = text.offsetByCodePoints(at, 1);
      }
    }
    List<BitSet> cut = own.stream().map(text -> new BitSet()).toList();
    for (List<Occurrence> places : grams.values()) {
      for (Occurrence place : places) {
        if (place.document >= 0 && places.stream().anyMatch(p -> removes(p, place, scope, keep))) {
          cut.get(place.document).set(place.start, place.end);
        }
      }
    }
    return cut.stream().map(NaiveCuts::edges).toList();
  }

  private static boolean removes(Occurrence other, Occurrence own, Scope scope, CutRule.Keep keep) {
    if (scope == Scope.BETWEEN_CORPORA) {
      return other.document < 0;
    } else if (other.document != own.document) {
      return keep == CutRule.Keep.NONE || other.document < own.document;
    }
    return scope != Scope.ACROSS_DOCUMENTS
        && (keep == CutRule.Keep.NONE ? other.start != own.start : other.end <= own.start);
  }

  private static List<Integer> edges(BitSet bits) {
    List<Integer> edges = new ArrayList<>();
    for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(bits.nextClearBit(at))) {
      edges.addAll(List.of(at, bits.nextClearBit(at)));
    }
    return edges;
  }

  /** Returns what cuts leave of a text. */
  public static String apply(String text, List<Integer> edges) {
    StringBuilder left = new StringBuilder(text);
    for (int i = edges.size() - 2; i >= 0; i -= 2) {
      left.delete(edges.get(i), edges.get(i + 1));
    }
    return left.toString();
  }
}
