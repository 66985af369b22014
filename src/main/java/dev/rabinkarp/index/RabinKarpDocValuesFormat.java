package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.keyword.OrderingConsumer;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.values.BlockValuesConsumer;
import dev.rabinkarp.index.internal.values.BlockValuesProducer;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * Binary doc values of which a query can read one block, without copying the value or allocating
 * its length. Other types of doc values go to Lucene's {@code Lucene90} format. {@link
 * RabinKarpCodec} selects this format; a codec of your own can do so too.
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
 */
public final class RabinKarpDocValuesFormat extends DocValuesFormat {
  /** Creates the format, whose SPI name is {@code RabinKarp}. */
  public RabinKarpDocValuesFormat() {
    super(BlockBinaryDocValues.FORMAT_NAME);
  }

  @Override
  public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
    return OrderingConsumer.wrap(new BlockValuesConsumer(state), this, state);
  }

  @Override
  public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new BlockValuesProducer(state);
  }
}
