package dev.rabinkarp.index.internal.values;

import org.apache.lucene.codecs.DocValuesProducer;

/** Forwards all but binary doc values. Lucene 9 has nothing to add. */
public abstract class FilterDocValuesProducer extends AbstractFilterDocValuesProducer {
  /** Forwards to {@code in}. */
  protected FilterDocValuesProducer(DocValuesProducer in) {
    super(in);
  }
}
