package dev.rabinkarp.index.internal.keyword;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Answers the sorted doc values of a keyword view from its text, and writes none. Values that may
 * have no text, and other fields, are copied to Lucene's {@code Lucene90} format.
 */
public final class KeywordDocValuesFormat extends DocValuesFormat {
  /** The field attribute that says whether a view's values were copied. */
  static final String COPY_ATTRIBUTE = "RabinKarpKeyword.docValuesCopy";

  /** Creates the format, whose SPI name is {@link KeywordView#FORMAT}. */
  public KeywordDocValuesFormat() {
    super(KeywordView.FORMAT);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return new ViewValuesConsumer(DocValuesFormat.forName("Lucene90").fieldsConsumer(state));
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new ViewValuesProducer(DocValuesFormat.forName("Lucene90").fieldsProducer(state), state);
  }
}
