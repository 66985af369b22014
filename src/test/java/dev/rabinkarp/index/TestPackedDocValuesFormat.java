package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.tests.index.BaseDocValuesFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Lucene's own tests, with every binary field packed, whatever bytes it holds. */
public class TestPackedDocValuesFormat extends BaseDocValuesFormatTestCase {
  private final FingerprintScheme scheme =
      (random().nextBoolean() ? FingerprintScheme.PACKED : FingerprintScheme.FAST)
          .withBlockSize(8 << random().nextInt(5))
          .withPackSize(TestUtil.nextInt(random(), 500, 20_000));
  private final DocValuesFormat format = new RabinKarpDocValuesFormat();
  private final Codec codec =
      TestUtil.alwaysDocValuesFormat(
          new DocValuesFormat(format.getName()) {
            @Override
            public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
              for (FieldInfo field : state.fieldInfos) {
                if (field.getDocValuesType() == DocValuesType.BINARY) {
                  field.putAttribute(Scheme.ATTRIBUTE, scheme.toString());
                }
              }
              return format.fieldsConsumer(state);
            }

            @Override
            public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
              return format.fieldsProducer(state);
            }
          });

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
