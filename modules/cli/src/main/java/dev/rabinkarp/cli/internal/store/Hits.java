package dev.rabinkarp.cli.internal.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The documents that match a query, in the order of the output. Records that were added together
 * stay together and in order, so it is enough to sort those batches; a hit costs one bit.
 */
public final class Hits {
  private final OpenIndex corpus;
  private final FixedBitSet docs;
  private final Iterator<Batch> batches;
  private @Nullable StoredFile file;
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
    this(corpus, matching(corpus, query));
  }

  private Hits(OpenIndex corpus, FixedBitSet docs) throws IOException {
    this.corpus = corpus;
    this.docs = docs;
    List<Batch> found = new ArrayList<>();
    for (LeafReaderContext leaf : corpus.reader().leaves()) {
      collect(leaf, found);
    }
    Collections.sort(found);
    batches = found.iterator();
  }

  private static FixedBitSet matching(OpenIndex corpus, Query query) throws IOException {
    IndexSearcher searcher = corpus.searcher();
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    FixedBitSet docs = new FixedBitSet(corpus.reader().maxDoc());
    for (LeafReaderContext leaf : corpus.reader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator hits = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      for (int hit; (hit = hits.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if (live == null || live.get(hit)) {
          docs.set(leaf.docBase + hit);
        }
      }
    }
    return docs;
  }

  /** Returns these hits from their start, together with all documents that are records. */
  public Hits withAllRecords() throws IOException {
    FixedBitSet all = matching(corpus, new FieldExistsQuery(Schema.RECORD));
    all.or(docs);
    return new Hits(corpus, all);
  }

  private void collect(LeafReaderContext leaf, List<Batch> found) throws IOException {
    SegmentNames names = null;
    Batch batch = null;
    int end = leaf.docBase + leaf.reader().maxDoc();
    for (int at = leaf.docBase; at < end && (at = docs.nextSetBit(at)) < end; at++) {
      int hit = at - leaf.docBase;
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
    }
  }

  /** Moves to the next hit, and returns whether there is one. */
  public boolean next() {
    if (doc != lastOfBatch) {
      doc = docs.nextSetBit(doc + 1);
    } else if (batches.hasNext()) {
      Batch batch = batches.next();
      file = batch.file;
      doc = batch.firstHit;
      lastOfBatch = batch.lastHit;
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether a document is among the hits. */
  public boolean contains(int other) {
    return docs.get(other);
  }

  /** Returns the file of the current hit. */
  public StoredFile file() {
    return Objects.requireNonNull(file);
  }

  /** Returns the current hit. */
  public int doc() {
    return doc;
  }
}
