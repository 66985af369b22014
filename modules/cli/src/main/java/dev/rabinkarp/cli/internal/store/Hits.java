package dev.rabinkarp.cli.internal.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/**
 * The documents that match a query, in the order of the output. Records that were added together
 * stay together and in order, so it is enough to sort those batches; a hit costs one bit.
 */
public final class Hits {
  private final FixedBitSet docs;
  private final Iterator<Batch> batches;
  private int doc = -1;
  private int lastOfBatch = -1;

  private static final class Batch implements Comparable<Batch> {
    final StoredFile file;
    final long firstRecord;
    final int firstHit;
    int lastHit;

    Batch(StoredFile file, long firstRecord, int firstHit) {
      this.file = file;
      this.firstRecord = firstRecord;
      this.firstHit = firstHit;
    }

    @Override
    public int compareTo(Batch other) {
      int order = file.compareTo(other.file);
      return order != 0 ? order : Long.compare(firstRecord, other.firstRecord);
    }
  }

  /** Runs {@code query}. */
  public Hits(OpenIndex corpus, Query query) throws IOException {
    IndexSearcher searcher = corpus.searcher();
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    docs = new FixedBitSet(corpus.reader().maxDoc());
    List<Batch> found = new ArrayList<>();
    for (LeafReaderContext leaf : corpus.reader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      if (scorer != null) {
        collect(leaf, scorer.iterator(), found);
      }
    }
    Collections.sort(found);
    batches = found.iterator();
  }

  private void collect(LeafReaderContext leaf, DocIdSetIterator matching, List<Batch> found)
      throws IOException {
    Bits live = leaf.reader().getLiveDocs();
    SegmentNames names = null;
    Batch batch = null;
    for (int hit; (hit = matching.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
      if (live != null && !live.get(hit)) {
        continue;
      }
      if (names == null) {
        names = new SegmentNames(leaf.reader());
      }
      StoredFile file = names.file(hit);
      long firstRecord = names.batch(hit);
      if (batch == null || batch.firstRecord != firstRecord || batch.file.compareTo(file) != 0) {
        batch = new Batch(file, firstRecord, leaf.docBase + hit);
        found.add(batch);
      }
      batch.lastHit = leaf.docBase + hit;
      docs.set(batch.lastHit);
    }
  }

  /** Moves to the next hit, and returns whether there is one. */
  public boolean next() {
    if (doc != lastOfBatch) {
      doc = docs.nextSetBit(doc + 1);
    } else if (batches.hasNext()) {
      Batch batch = batches.next();
      doc = batch.firstHit;
      lastOfBatch = batch.lastHit;
    } else {
      return false;
    }
    return true;
  }

  /** Returns the current hit. */
  public int doc() {
    return doc;
  }
}
