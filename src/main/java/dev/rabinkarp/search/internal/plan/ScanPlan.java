package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.terms.Population;
import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/** Nominates the whole text of every document. */
public final class ScanPlan implements Plan {
  private final SegmentField segment;
  private final Population population;
  private final boolean proven;

  /** Creates a scan; {@code proven} says that every text matches. */
  public ScanPlan(SegmentField segment, Population population, boolean proven) {
    this.segment = segment;
    this.population = population;
    this.proven = proven;
  }

  @Override
  public long cost() {
    return population.docCount();
  }

  @Override
  public long bytesPerCandidate() {
    return proven ? 0 : segment.textBytes() / population.docCount();
  }

  @Override
  public Candidates open(boolean thorough) throws IOException {
    DocIdSetIterator docs = segment.documents(population);
    return new Candidates(cost()) {
      @Override
      public int advance(int target) throws IOException {
        doc = reach(docs, target);
        return doc;
      }

      @Override
      public boolean isProven() {
        return proven;
      }
    };
  }
}
