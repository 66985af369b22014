package dev.rabinkarp.index.internal.keyword;

import java.io.IOException;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Answers the terms of a keyword view from its text, and writes none. Terms that may have no text,
 * as when a plain keyword field was made a view in place, are copied to Lucene's own format.
 */
public final class KeywordPostingsFormat extends PostingsFormat {
  /** The field attribute that names the format of the copy, and is empty if there is none. */
  static final String COPY_ATTRIBUTE = "RabinKarpKeyword.postingsCopy";

  /** Creates the format, whose SPI name is {@link KeywordView#FORMAT}. */
  public KeywordPostingsFormat() {
    super(KeywordView.FORMAT);
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) {
    return new ViewFieldsConsumer(state);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new ViewFieldsProducer(state);
  }
}
