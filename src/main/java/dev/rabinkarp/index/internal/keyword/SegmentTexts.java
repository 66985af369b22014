package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.order.OrderFiles;
import dev.rabinkarp.index.internal.order.OrderReader;
import dev.rabinkarp.index.internal.order.OrderedText;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;

/**
 * The texts of a segment's views, with their orders. A format cannot reach the readers of other
 * formats, so this opens the texts' files once more. Thread-safe.
 */
final class SegmentTexts implements Closeable {
  private final Map<String, DocValuesProducer> producers = new HashMap<>();
  private final Map<String, OrderReader> orders = new HashMap<>();
  private final Map<String, IOSupplier<OrderedText>> texts = new HashMap<>();

  SegmentTexts(SegmentReadState state) throws IOException {
    boolean success = false;
    try {
      for (FieldInfo field : state.fieldInfos) {
        FieldInfo view = KeywordView.viewOf(state.fieldInfos, field.name);
        String format = field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
        if (view != null && format != null && field.getDocValuesType() == DocValuesType.BINARY) {
          texts.put(view.name, open(state, field, format));
        }
      }
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(this);
      }
    }
  }

  private IOSupplier<OrderedText> open(SegmentReadState state, FieldInfo field, String format)
      throws IOException {
    String suffix = format + "_" + field.getAttribute(PerFieldDocValuesFormat.PER_FIELD_SUFFIX_KEY);
    DocValuesProducer producer = producer(state, format, suffix);
    IOSupplier<BinaryDocValues> text = () -> producer.getBinary(field);
    OrderFiles files = new OrderFiles(state.segmentInfo, suffix);
    if (!format.equals(BlockBinaryDocValues.FORMAT_NAME)) {
      return Once.of(() -> new OrderedText(text, OrderReader.inMemory(files.maxDoc(), text, true)));
    }
    OrderReader reader = orders.get(suffix);
    if (reader == null) {
      reader = new OrderReader(state.directory, files, state.context);
      orders.put(suffix, reader);
    }
    OrderedText ordered = new OrderedText(text, reader.order(field.number));
    return () -> ordered;
  }

  private DocValuesProducer producer(SegmentReadState state, String format, String suffix)
      throws IOException {
    DocValuesProducer producer = producers.get(suffix);
    if (producer == null) {
      producer =
          DocValuesFormat.forName(format).fieldsProducer(new SegmentReadState(state, suffix));
      producers.put(suffix, producer);
    }
    return producer;
  }

  /** Returns the text of {@code view}, which is empty if the segment has none. */
  OrderedText of(String view) throws IOException {
    IOSupplier<OrderedText> text = texts.get(view);
    return text == null ? OrderedText.EMPTY : text.get();
  }

  /** Checks the orders. The texts are checked by their own readers. */
  void checkIntegrity() throws IOException {
    for (OrderReader order : orders.values()) {
      order.checkIntegrity();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(() -> IOUtils.close(orders.values()), () -> IOUtils.close(producers.values()));
  }
}
