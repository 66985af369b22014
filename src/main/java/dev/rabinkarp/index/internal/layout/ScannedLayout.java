package dev.rabinkarp.index.internal.layout;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IOSupplier;

/**
 * Documents without fingerprints that a search could use, which are therefore all read.
 *
 * @param reason completes "scanned, because"
 */
public record ScannedLayout(
    TextShape text, IOSupplier<DocIdSetIterator> members, boolean vouchesForText, String reason)
    implements Layout {
  @Override
  public DocIdSetIterator documents() throws IOException {
    return members.get();
  }

  @Override
  public Plan places(Needle needle) {
    return new ScanPlan(this, false);
  }
}
