package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.index.internal.SourceTexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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

/** Chooses the documents to study, and copies them into a {@link Corpus} on all threads. */
final class CorpusLoader {
  private static final int PARTS_PER_WORKER = 4;
  private static final int MAX_PARTS = 64;

  private final Job job;
  private final IndexReader reader;
  private final @Nullable BitSet accepted;

  private CorpusLoader(Job job) throws IOException {
    this.job = job;
    this.reader = job.settings.searcher.getIndexReader();
    Query filter = job.settings.filter;
    this.accepted = filter == null ? null : matches(job, filter);
  }

  /** Loads the corpus; {@code share} is as for {@link Job#run}. */
  static Corpus load(Job job, double share) throws IOException {
    CorpusLoader loader = new CorpusLoader(job);
    long maxDoc = loader.reader.maxDoc();
    int count =
        (int) Math.min(maxDoc, Math.min(MAX_PARTS, PARTS_PER_WORKER * job.workers().size()));
    List<CorpusPart> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(new CorpusPart(job.scratch(), job.settings.memory / 16 / count));
    }
    job.run(
        count,
        share,
        (worker, i) -> {
          int from = (int) (maxDoc * i / count);
          loader.copy(from, (int) (maxDoc * (i + 1) / count), parts.get(i), worker);
        });
    return new Corpus(parts, job.mainWorker());
  }

  private void copy(int from, int to, CorpusPart part, Worker worker) throws IOException {
    DocumentCopier copier = new DocumentCopier(part, job.settings.boilerplate, worker);
    part.pad();
    for (LeafReaderContext leaf : reader.leaves()) {
      int start = Math.max(0, from - leaf.docBase);
      int end = Math.min(leaf.reader().maxDoc(), to - leaf.docBase);
      SourceText source = start < end ? SourceTexts.open(leaf.reader(), job.settings.field) : null;
      if (source == null) {
        continue;
      }
      Bits live = leaf.reader().getLiveDocs();
      for (int doc = start; doc < end; doc++) {
        int id = leaf.docBase + doc;
        if ((live == null || live.get(doc))
            && (accepted == null || accepted.get(id))
            && source.advanceExact(doc)) {
          copier.copy(id, source);
        }
        worker.worked(1);
      }
    }
    part.pad();
  }

  private static BitSet matches(Job job, Query filter) throws IOException {
    IndexSearcher searcher = job.settings.searcher;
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
