package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.corpus.DocumentFeed;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** The live documents of an index that have a field and pass a filter. */
final class IndexFeed implements DocumentFeed {
  private final IndexReader reader;
  private final String field;
  private final @Nullable BitSet accepted;

  IndexFeed(IndexSearcher searcher, String field, @Nullable Query filter, Job job)
      throws IOException {
    this.reader = searcher.getIndexReader();
    this.field = field;
    this.accepted = filter == null ? null : matches(searcher, filter, job);
  }

  @Override
  public int units() {
    return reader.maxDoc();
  }

  @Override
  public void read(int from, int to, Sink sink, Worker worker) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      int start = Math.max(0, from - leaf.docBase);
      int end = Math.min(leaf.reader().maxDoc(), to - leaf.docBase);
      SourceText source = start < end ? SourceTexts.open(leaf.reader(), field) : null;
      if (source == null) {
        continue;
      }
      Bits live = leaf.reader().getLiveDocs();
      for (int doc = start; doc < end; doc++) {
        int id = leaf.docBase + doc;
        if ((live == null || live.get(doc))
            && (accepted == null || accepted.get(id))
            && source.advanceExact(doc)) {
          sink.add(id, source);
        }
        worker.worked(1);
      }
    }
  }

  private static BitSet matches(IndexSearcher searcher, Query filter, Job job) throws IOException {
    Weight weight =
        searcher.createWeight(searcher.rewrite(filter), ScoreMode.COMPLETE_NO_SCORES, 1);
    BitSet matches = new BitSet();
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      job.poll();
      Scorer scorer = weight.scorer(leaf);
      DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
        matches.set(leaf.docBase + doc);
        job.mainWorker().worked(256);
      }
    }
    return matches;
  }
}
