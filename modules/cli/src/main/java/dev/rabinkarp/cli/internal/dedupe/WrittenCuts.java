package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.Deduplication.Cut;
import dev.rabinkarp.repeats.Deduplication.Totals;
import dev.rabinkarp.repeats.DocumentCuts;
import dev.rabinkarp.repeats.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOConsumer;

/** The cuts that the output has: all that were found, but for the records that were kept whole. */
public final class WrittenCuts {
  private final NamedDocuments corpus;
  private final Deduplication found;

  /** None of these is a dropped document, since to drop a record needs no edit. */
  private final BitSet kept;

  WrittenCuts(NamedDocuments corpus, Deduplication found, BitSet kept) {
    this.corpus = corpus;
    this.found = found;
    this.kept = kept;
  }

  /** As {@link Deduplication#totals}. */
  public Totals totals() throws IOException {
    Totals all = found.totals();
    int changed = all.changed();
    long removed = all.removed();
    for (int doc : kept.stream().toArray()) {
      int spared = found.cuts(doc).removed();
      changed -= spared > 0 ? 1 : 0;
      removed -= spared;
    }
    return new Totals(
        all.documents(),
        all.characters(),
        changed,
        removed,
        all.dropped(),
        all.droppedCharacters());
  }

  /** Hands over each document that was cut, in order. */
  public void forEach(IOConsumer<DocumentCuts> perDocument) throws IOException {
    found.forEach(
        cuts -> {
          if (cuts.removed() > 0 && !kept.get(cuts.doc())) {
            perDocument.accept(cuts);
          }
        });
  }

  /** As {@link Deduplication#costliest}. */
  public List<Cut> costliest(int limit) throws IOException {
    if (limit == 0) {
      return List.of();
    }
    Map<String, Long> spared = new HashMap<>();
    for (int doc : kept.stream().toArray()) {
      String text = corpus.content(doc);
      for (Place range : found.cuts(doc).ranges()) {
        spared.merge(text.substring(range.start(), range.end()), 1L, Long::sum);
      }
    }
    List<Cut> made = new ArrayList<>();
    for (Cut cut :
        found.costliest((int) Math.min(Integer.MAX_VALUE, (long) limit + spared.size()))) {
      long count = cut.count() - spared.getOrDefault(cut.text(), 0L);
      if (count > 0) {
        made.add(new Cut(cut.text(), cut.length(), count, cut.first()));
      }
    }
    made.sort(Comparator.comparingLong(cut -> -cut.count() * cut.length()));
    List<Cut> best = new ArrayList<>();
    for (Cut cut : made.subList(0, Math.min(limit, made.size()))) {
      best.add(kept.get(cut.first().doc()) ? atNextPlace(cut) : cut);
    }
    return best;
  }

  /** Returns a cut with the first of its places that was written; there must be one. */
  private Cut atNextPlace(Cut cut) throws IOException {
    for (int doc = kept.nextClearBit(cut.first().doc()); ; doc = kept.nextClearBit(doc + 1)) {
      for (Place range : found.cuts(doc).ranges()) {
        if (range.end() - range.start() == cut.text().length()
            && corpus.content(doc).startsWith(cut.text(), range.start())) {
          return new Cut(cut.text(), cut.length(), cut.count(), range);
        }
      }
    }
  }
}
