package dev.rabinkarp.search;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/** Adds to a query's statistics the text that candidates read while they look for a document. */
final class CountedMoves extends DocIdSetIterator {
  private final DocIdSetIterator candidates;
  private final WorkMeter meter;
  private final SearchStatistics statistics;

  CountedMoves(DocIdSetIterator candidates, WorkMeter meter, SearchStatistics statistics) {
    this.candidates = candidates;
    this.meter = meter;
    this.statistics = statistics;
  }

  @Override
  public int docID() {
    return candidates.docID();
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(docID() + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    long before = meter.bytesRead();
    int doc = candidates.advance(target);
    statistics.recordBytes(meter.bytesRead() - before);
    return doc;
  }

  @Override
  public long cost() {
    return candidates.cost();
  }
}
