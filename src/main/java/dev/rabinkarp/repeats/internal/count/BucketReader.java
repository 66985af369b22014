package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Splits sorted spans into buckets, and counts those in which a k-gram may repeat. */
final class BucketReader implements PairShuffle.Reader {
  private final Scope scope;
  private final Worker worker;
  private final DocumentTable documents;
  private final long ownStart;
  private final GramBucket bucket;
  private final SpanCutter overflow;
  private final GramSearch.Visitor visitor;

  /** The first spans of a bucket, until it is clear that they need counting. */
  private final Tape waiting;

  /** Null unless ranges are all that is wanted, and any second occurrence makes a repeat. */
  private final @Nullable SpanAligner aligner;

  private long firstDocumentEnd;

  BucketReader(
      Scope scope,
      int k,
      Worker worker,
      CorpusCopy corpus,
      GramBucket bucket,
      SpanCutter overflow,
      GramSearch.Visitor visitor)
      throws IOException {
    this.scope = scope;
    this.worker = worker;
    this.documents = corpus.documents();
    this.ownStart = corpus.ownStart();
    this.bucket = bucket;
    this.overflow = overflow;
    this.visitor = visitor;
    this.waiting = worker.newTape();
    this.aligner =
        visitor instanceof GramSearch.RangeVisitor ranges
                && !scope.needsTwoDocuments()
                && SpanAligner.suits(k)
            ? new SpanAligner(k, corpus.text(), ranges)
            : null;
  }

  @Override
  public void see(long[] keys, long[] spans, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      if (i == 0 || i == count - 1 || keys[i] == keys[i - 1] || keys[i] == keys[i + 1]) {
        bucket.prefetch(spans[i]);
      }
    }
    worker.worked(count);
  }

  @Override
  public void read(PairMerger spans) throws IOException {
    while (!spans.exhausted()) {
      long key = spans.key();
      long first = spans.value();
      firstDocumentEnd = -1;
      while (continues(spans, key, first) && !mayRepeat(first, spans.value())) {
        waiting.add(spans.value());
        spans.advance();
      }
      if (aligner != null && continues(spans, key, first)) {
        align(aligner, spans, key, first);
      }
      if (continues(spans, key, first)) {
        count(spans, key, first);
      }
      waiting.clear();
    }
  }

  /**
   * Aligns as many spans as it can. If some are left, the variants wait to be counted with them.
   */
  private void align(SpanAligner aligned, PairMerger spans, long key, long first)
      throws IOException {
    if (waiting.size() > 0 && !aligned.add(first)) {
      return;
    }
    while (continues(spans, key, first) && aligned.add(spans.value())) {
      spans.advance();
    }
    waiting.clear();
    for (int i = 0; continues(spans, key, first) && i < aligned.variants(); i++) {
      waiting.add(aligned.variant(i));
    }
    aligned.finish();
  }

  private void count(PairMerger spans, long key, long first) throws IOException {
    bucket.clear(GramSpan.grams(first) + GramSpan.grams(spans.value()));
    Longs earlier = waiting.read();
    for (long i = 0; i < earlier.size(); i++) {
      add(earlier.get(i));
    }
    for (; continues(spans, key, first); spans.advance()) {
      add(spans.value());
    }
    bucket.counts.finish();
    visitor.visit(bucket);
    bucket.release();
  }

  private void add(long span) throws IOException {
    bucket.add(span, bucket.counts.countsDocuments ? documentOf(span) : 0, overflow);
  }

  private boolean continues(PairMerger spans, long key, long first) throws IOException {
    return !spans.exhausted()
        && spans.key() == key
        && (scope != Scope.WITHIN_DOCUMENTS || together(first, spans.value()));
  }

  /** Returns whether a k-gram may repeat in a bucket's spans from the first to {@code last}. */
  private boolean mayRepeat(long first, long last) throws IOException {
    if (scope == Scope.BETWEEN_CORPORA) {
      return GramSpan.position(first) < ownStart && GramSpan.position(last) >= ownStart;
    } else if (scope == Scope.ACROSS_DOCUMENTS) {
      return !together(first, last);
    }
    return first != last || !GramSpan.isDistinct(first);
  }

  private boolean together(long first, long later) throws IOException {
    if (first == later) {
      return true;
    }
    if (firstDocumentEnd < 0) {
      firstDocumentEnd = documents.end(documentOf(first));
    }
    return GramSpan.position(later) < firstDocumentEnd;
  }

  private int documentOf(long span) throws IOException {
    return documents.ordAt(GramSpan.position(span));
  }
}
