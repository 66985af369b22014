package dev.rabinkarp.index.internal.values;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesSkipper;
import org.apache.lucene.index.FieldInfo;

/** Forwards all but binary doc values. Lucene 10 adds skippers. */
public abstract class FilterDocValuesProducer extends AbstractFilterDocValuesProducer {
  /** Forwards to {@code in}. */
  protected FilterDocValuesProducer(DocValuesProducer in) {
    super(in);
  }

  @Override
  public DocValuesSkipper getSkipper(FieldInfo field) throws IOException {
    return in.getSkipper(field);
  }
}
