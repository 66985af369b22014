package dev.rabinkarp.index.internal.layout;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/** Nominates the whole text of every document. */
public final class ScanPlan implements Plan {
  private final Layout layout;
  private final boolean proven;

  /** Creates a scan; {@code proven} says that every text matches. */
  public ScanPlan(Layout layout, boolean proven) {
    this.layout = layout;
    this.proven = proven && layout.vouchesForText();
  }

  @Override
  public long cost() {
    return layout.text().docCount();
  }

  @Override
  public long bytesPerCandidate() {
    return proven ? 0 : layout.text().meanLength();
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    DocIdSetIterator docs = layout.documents();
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
