package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.index.internal.keyword.OrderingConsumer;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.values.BlockValuesConsumer;
import dev.rabinkarp.index.internal.values.BlockValuesProducer;
import dev.rabinkarp.index.internal.values.ValuesFiles;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Binary doc values of which a query can read one block, without copying the value or allocating
 * its length. For a field whose scheme is {@link FingerprintScheme#PACKED} or {@link
 * FingerprintScheme#FAST}, it builds the index as well. Other types of doc values go to Lucene's
 * {@code Lucene90} format. {@link RabinKarpCodec} selects this format; a codec of your own can do
 * so too.
 *
 * <p>Both files have Lucene's index header and checksum footer.
 *
 * <ul>
 *   <li>{@code .rkd}, for each field: the values end to end; their start offsets and the end of the
 *       last; and, unless every document has a value, the documents that do. Both lists are packed
 *       by {@code DirectMonotonicWriter}.
 *   <li>{@code .rkm}, for each field: its number (int), the number of values (int), where they
 *       start and how long they are (longs), and for each list its packing metadata, start and
 *       length. Then -1 (int) and the length of the {@code .rkd} file (long).
 * </ul>
 *
 * <p>A segment with a packed field has version 2 of these files, whose names end in {@code
 * text.dvd} and {@code text.dvm}. A byte behind the number of values says whether a field is
 * packed. If it is, its packs stand in place of the values and their offsets, as the manual's page
 * on the design describes.
 */
public final class RabinKarpDocValuesFormat extends DocValuesFormat {
  /** Creates the format, whose SPI name is {@code RabinKarp}. */
  public RabinKarpDocValuesFormat() {
    super(BlockBinaryDocValues.FORMAT_NAME);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    // A segment that needs nothing of the second version stays readable for release 1.0.
    ValuesFiles files = ValuesFiles.FIRST;
    for (FieldInfo field : state.fieldInfos) {
      if (field.getAttribute(Scheme.ATTRIBUTE) != null || KeywordView.isView(field)) {
        files = ValuesFiles.WITH_PACKS;
      }
    }
    return OrderingConsumer.wrap(new BlockValuesConsumer(state, files), this, state);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new BlockValuesProducer(state);
  }
}
