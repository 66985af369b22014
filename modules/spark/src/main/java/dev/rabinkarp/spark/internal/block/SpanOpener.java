package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.count.GramSpan;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.count.SpanCutter;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Gives blocks their open spans for one round, with the library's cutter. */
final class SpanOpener {
  private static final int CHUNK = 1 << 15;

  private final SearchSpec spec;
  private final SpanCutter cutter;
  private final DecodedText decoded = new DecodedText();
  private final SpanList cut = new SpanList();

  /** Periodic text makes long spans. In pieces of one length, nearly all of it is copies. */
  private final int maxGrams;

  SpanOpener(SearchSpec spec, int round) {
    this.spec = spec;
    long seed = PairShuffle.spread(spec.seed() + round);
    this.cutter = new SpanCutter(spec.k(), spec.window(round), seed, spec.hashMask(), cut::add);
    this.maxGrams = (int) Math.min(Integer.MAX_VALUE, 4L * spec.window(round));
  }

  /** Cuts all k-grams that start in a block. */
  void cutAll(KeyedBlock block) {
    TextBlock source = block.source;
    SpanList spans = new SpanList();
    int chunk = Math.max(CHUNK, spec.k());
    for (int from = 0, to; from < source.owned(); from = to) {
      to = Math.min(source.owned(), Utf8Steps.skip(source.text(), from, chunk));
      cut(source, from, to, spans);
    }
    open(block, spans);
  }

  /** Cuts the k-grams of some spans of an earlier round. */
  void cutAgain(KeyedBlock block, SpanList hot) {
    TextBlock source = block.source;
    SpanList spans = new SpanList();
    for (int i = 0; i < hot.size(); i++) {
      cut(source, hot.start(i), Utf8Steps.skip(source.text(), hot.start(i), hot.grams(i)), spans);
    }
    open(block, spans);
  }

  private void open(KeyedBlock block, SpanList spans) {
    spans.sort();
    block.open = new LocalCopies(spec, block).without(spans);
  }

  /** Cuts the k-grams that start in a range. */
  private void cut(TextBlock source, int from, int to, SpanList spans) {
    decoded.clear();
    decoded.append(source.text(), from, to);
    int starts = decoded.size;
    decoded.append(source.text(), to, Utf8Steps.skip(source.text(), to, spec.k() - 1));
    cut.clear();
    try {
      cutter.cutValues(decoded, starts, from);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int i = 0; i < cut.size(); i++) {
      int start = cut.start(i);
      long key = keyOf(source, cut.key(i), start);
      boolean distinct = GramSpan.isDistinct(cut.span(i));
      int grams = cut.grams(i);
      for (; grams > maxGrams; grams -= maxGrams) {
        spans.add(key, GramSpan.of(start, maxGrams, distinct));
        start = Utf8Steps.skip(source.text(), start, maxGrams);
      }
      spans.add(key, GramSpan.of(start, grams, distinct));
    }
  }

  /** Where each document stands alone, its keys are its own. */
  private long keyOf(TextBlock source, long key, int start) {
    if (spec.scope() != Scope.WITHIN_DOCUMENTS) {
      return key;
    }
    long document = source.firstDocument() + source.documentAt(start);
    long salt = PairShuffle.spread(Letter.partitionOf(source.id())) + document;
    return PairShuffle.spread(key ^ (PairShuffle.spread(salt) & spec.hashMask()));
  }
}
