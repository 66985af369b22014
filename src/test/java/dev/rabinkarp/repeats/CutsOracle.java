package dev.rabinkarp.repeats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Shrinks covered ranges to cuts by trying every offset, and adds them up. */
final class CutsOracle {
  private static final Pattern SPACE = Pattern.compile("(?U)\\s");

  final List<DocumentCuts> documents = new ArrayList<>();
  private final OracleText text;

  CutsOracle(OracleText text, List<DocumentCoverage> marked, CutRule rule) {
    this.text = text;
    for (DocumentCoverage document : marked) {
      List<Place> cuts =
          document.ranges().stream()
              .map(range -> shrink(range, rule.snap()))
              .filter(cut -> cut.start() < cut.end())
              .toList();
      int removed = cuts.stream().mapToInt(cut -> OracleText.length(string(cut))).sum();
      boolean dropped = removed > 0 && document.characters() - removed < rule.minLeft();
      documents.add(
          new DocumentCuts(document.doc(), document.characters(), removed, cuts, dropped));
    }
  }

  private Place shrink(Place range, CutRule.Snap snap) {
    String joined = text.joined(range.doc());
    Set<Integer> edges = new HashSet<>();
    int offset = 0;
    for (String value : text.documents.get(range.doc())) {
      edges.addAll(List.of(offset, offset + value.length()));
      offset += value.length() + 1;
    }
    IntPredicate ends =
        at ->
            switch (snap) {
              case CHARACTERS -> true;
              case WORDS -> SPACE.matcher(joined.substring(at, at + 1)).matches();
              case LINES -> joined.charAt(at) == '\n';
            };
    int start = range.start();
    int end = range.end();
    while (start < end && !edges.contains(start) && !ends.test(start - 1)) {
      start++;
    }
    while (start < end
        && !edges.contains(end)
        && !ends.test(end - 1)
        && !(snap == CutRule.Snap.WORDS && ends.test(end))) {
      end--;
    }
    return new Place(range.doc(), start, end);
  }

  Deduplication.Totals totals() {
    List<DocumentCuts> dropped = documents.stream().filter(DocumentCuts::dropped).toList();
    return new Deduplication.Totals(
        documents.size(),
        documents.stream().mapToLong(DocumentCuts::characters).sum(),
        (int) documents.stream().filter(cuts -> cuts.removed() > 0).count(),
        documents.stream().mapToLong(DocumentCuts::removed).sum(),
        dropped.size(),
        dropped.stream().mapToLong(cuts -> cuts.characters() - cuts.removed()).sum());
  }

  List<Deduplication.Cut> costliest(int limit) {
    Map<String, List<Place>> groups = new LinkedHashMap<>();
    for (DocumentCuts document : documents) {
      document
          .ranges()
          .forEach(cut -> groups.computeIfAbsent(string(cut), s -> new ArrayList<>()).add(cut));
    }
    return groups.entrySet().stream()
        .map(
            g ->
                new Deduplication.Cut(
                    g.getKey(),
                    OracleText.length(g.getKey()),
                    g.getValue().size(),
                    g.getValue().get(0)))
        .sorted(Comparator.comparingLong(cut -> -cut.length() * cut.count()))
        .limit(limit)
        .toList();
  }

  private String string(Place place) {
    return text.joined(place.doc()).substring(place.start(), place.end());
  }
}
