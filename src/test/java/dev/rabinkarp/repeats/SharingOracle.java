package dev.rabinkarp.repeats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Marks, for each document, the cells whose k-grams it holds in another. */
final class SharingOracle {
  private final OracleText text;
  private final Map<Integer, BitSet> heldBy = new LinkedHashMap<>();
  private final BitSet shared = new BitSet();
  private final BitSet common = new BitSet();

  SharingOracle(OracleText text, boolean against, int k, int maxHolders) {
    this.text = text;
    text.documents.keySet().forEach(doc -> heldBy.put(doc, new BitSet()));
    for (List<Integer> starts : text.grams(k, false)) {
      List<Integer> holders =
          starts.stream()
              .map(start -> text.docOf[start])
              .distinct()
              .filter(doc -> !against || doc < 0)
              .toList();
      for (int start : starts) {
        List<Integer> others = holders.stream().filter(doc -> doc != text.docOf[start]).toList();
        if (!others.isEmpty()) {
          shared.set(start, start + k);
          if (holders.size() > maxHolders) {
            common.set(start, start + k);
            others = against ? holders.subList(0, maxHolders) : List.of();
          }
          others.stream()
              .filter(doc -> doc != text.docOf[start])
              .forEach(doc -> heldBy.get(doc).set(start, start + k));
        }
      }
    }
  }

  List<DocumentPair> pairs() {
    List<DocumentPair> pairs = new ArrayList<>();
    for (int first : text.ownDocs()) {
      for (int second : text.ownDocs()) {
        if (first < second && held(first, second).covered() > 0) {
          pairs.add(new DocumentPair(held(first, second), held(second, first)));
        }
      }
    }
    return pairs;
  }

  List<Attribution> sources() {
    List<Attribution> all = new ArrayList<>();
    for (int doc : text.ownDocs()) {
      all.add(
          new Attribution(
              text.coverage(doc, shared),
              heldBy.keySet().stream()
                  .map(other -> new Attribution.Share(other, held(doc, other).covered()))
                  .filter(share -> share.covered() > 0)
                  .sorted(Comparator.comparing(share -> -share.covered()))
                  .toList()));
    }
    return all;
  }

  Sharing totals() {
    long characters =
        text.ownDocs().stream().mapToLong(doc -> text.coverage(doc, shared).characters()).sum();
    return new Sharing(
        new Coverage(text.ownDocs().size(), characters, count(shared)), count(common));
  }

  private long count(BitSet cells) {
    return text.ownDocs().stream().mapToLong(doc -> text.coverage(doc, cells).covered()).sum();
  }

  private DocumentCoverage held(int doc, int holder) {
    return text.coverage(doc, heldBy.get(holder));
  }
}
