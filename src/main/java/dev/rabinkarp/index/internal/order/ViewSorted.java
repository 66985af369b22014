package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** A text with one value a document as sorted doc values. */
public final class ViewSorted extends SortedDocValues {
  private final ViewSortedSet in;

  /** Opens a text whose order has ordinals. */
  public ViewSorted(OrderedText text) throws IOException {
    in = new ViewSortedSet(text);
  }

  @Override
  public int docID() {
    return in.docID();
  }

  @Override
  public int nextDoc() {
    return in.nextDoc();
  }

  @Override
  public int advance(int target) {
    return in.advance(target);
  }

  @Override
  public boolean advanceExact(int target) {
    return in.advanceExact(target);
  }

  @Override
  public long cost() {
    return in.cost();
  }

  @Override
  public int ordValue() {
    return (int) in.firstOrd();
  }

  @Override
  public int getValueCount() {
    return (int) in.getValueCount();
  }

  @Override
  public BytesRef lookupOrd(int ord) throws IOException {
    return in.lookupOrd(ord);
  }

  @Override
  public int lookupTerm(BytesRef key) throws IOException {
    return (int) in.lookupTerm(key);
  }

  @Override
  public TermsEnum termsEnum() throws IOException {
    return in.termsEnum();
  }
}
