package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import org.apache.lucene.index.Terms;

/** Terms like those of a keyword field, which a document either has or lacks. */
public abstract class KeywordTerms extends Terms {
  private final int docCount;

  /** Creates the terms of so many documents. */
  protected KeywordTerms(int docCount) {
    this.docCount = docCount;
  }

  @Override
  public final int getDocCount() {
    return docCount;
  }

  @Override
  public final long getSumTotalTermFreq() throws IOException {
    return getSumDocFreq();
  }

  @Override
  public final boolean hasFreqs() {
    return false;
  }

  @Override
  public final boolean hasOffsets() {
    return false;
  }

  @Override
  public final boolean hasPositions() {
    return false;
  }

  @Override
  public final boolean hasPayloads() {
    return false;
  }
}
