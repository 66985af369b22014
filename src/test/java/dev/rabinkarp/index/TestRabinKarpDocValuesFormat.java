package dev.rabinkarp.index;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BaseDocValuesFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class TestRabinKarpDocValuesFormat extends BaseDocValuesFormatTestCase {
  private final Codec codec = TestUtil.alwaysDocValuesFormat(new RabinKarpDocValuesFormat());

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
