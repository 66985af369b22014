package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongValues;
import org.jspecify.annotations.Nullable;

/** The values of a text as sorted-set doc values. */
public final class ViewSortedSet extends SortedSetDocValues {
  private final OrderedText text;
  private final DocList holders;
  private final LongValues firstValues;
  private final LongValues terms;
  private @Nullable Dictionary dictionary;
  private int doc = -1;
  private int count;
  private long next;
  private long end;

  ViewSortedSet(OrderedText text) throws IOException {
    ValueOrder.Ordinals ordinals = Objects.requireNonNull(text.order().ordinals());
    this.text = text;
    holders = new DocList(ordinals.holders().get(), 0, text.order().docCount());
    firstValues = ordinals.firstValues().get();
    terms = ordinals.terms().get();
  }

  /** Opens the values in the form that lets Lucene see whether no document has several. */
  public static SortedSetDocValues open(OrderedText text) throws IOException {
    return text.order().values() == text.order().docCount()
        ? DocValues.singleton(new ViewSorted(text))
        : new ViewSortedSet(text);
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) {
    doc = ceiling(target);
    return doc;
  }

  @Override
  public boolean advanceExact(int target) {
    doc = target;
    return ceiling(target) == target;
  }

  private int ceiling(int target) {
    int holder = holders.docID() < target ? holders.advance(target) : holders.docID();
    if (holder != NO_MORE_DOCS) {
      next = firstValues.get(holders.index());
      end = firstValues.get(holders.index() + 1);
      count = (int) (end - next);
    }
    return holder;
  }

  @Override
  public long cost() {
    return holders.cost();
  }

  @Override
  public int docValueCount() {
    return count;
  }

  /** Ends with -1, on which callers rely in Lucene 9. */
  @Override
  public long nextOrd() {
    return next < end ? terms.get(next++) : -1;
  }

  /** Returns the least ordinal of the current document. */
  long firstOrd() {
    return terms.get(end - count);
  }

  @Override
  public long getValueCount() {
    return text.order().terms();
  }

  private Dictionary dictionary() throws IOException {
    if (dictionary == null) {
      dictionary = text.dictionary();
    }
    return dictionary;
  }

  @Override
  public BytesRef lookupOrd(long ord) throws IOException {
    return dictionary().term(ord);
  }

  @Override
  public long lookupTerm(BytesRef key) throws IOException {
    return dictionary().find(BytesRef.deepCopyOf(key), -1);
  }

  @Override
  public TermsEnum termsEnum() throws IOException {
    return new ViewTerms(text).iterator();
  }
}
