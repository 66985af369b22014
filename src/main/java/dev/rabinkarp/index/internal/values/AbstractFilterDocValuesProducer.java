package dev.rabinkarp.index.internal.values;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;

/** Forwards the types of doc values other than binary that all Lucene versions have. */
public abstract class AbstractFilterDocValuesProducer extends DocValuesProducer {
  /** The producer to forward to. */
  protected final DocValuesProducer in;

  AbstractFilterDocValuesProducer(DocValuesProducer in) {
    this.in = in;
  }

  @Override
  public NumericDocValues getNumeric(FieldInfo field) throws IOException {
    return in.getNumeric(field);
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    return in.getSorted(field);
  }

  @Override
  public SortedNumericDocValues getSortedNumeric(FieldInfo field) throws IOException {
    return in.getSortedNumeric(field);
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    return in.getSortedSet(field);
  }
}
