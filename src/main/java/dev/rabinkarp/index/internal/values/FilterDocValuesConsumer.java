package dev.rabinkarp.index.internal.values;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.FieldInfo;

/** Forwards every type of doc values. */
public abstract class FilterDocValuesConsumer extends DocValuesConsumer {
  /** The consumer to forward to. */
  protected final DocValuesConsumer in;

  /** Forwards to {@code in}. */
  protected FilterDocValuesConsumer(DocValuesConsumer in) {
    this.in = in;
  }

  @Override
  public void addNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addNumericField(field, values);
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addBinaryField(field, values);
  }

  @Override
  public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addSortedField(field, values);
  }

  @Override
  public void addSortedNumericField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addSortedNumericField(field, values);
  }

  @Override
  public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addSortedSetField(field, values);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
