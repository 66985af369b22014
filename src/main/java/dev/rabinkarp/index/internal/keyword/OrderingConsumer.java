package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.order.OrderFiles;
import dev.rabinkarp.index.internal.order.OrderWriter;
import dev.rabinkarp.index.internal.values.FilterDocValuesConsumer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IOContext;
import org.jspecify.annotations.Nullable;

/**
 * Adds the order of their values to the texts of keyword views. It sorts what was written, once
 * that is closed, so a flush, a merge, an index sort and {@code addIndexes} are all one to it.
 */
public final class OrderingConsumer extends FilterDocValuesConsumer {
  private final DocValuesFormat format;
  private final SegmentWriteState state;
  private final List<FieldInfo> written = new ArrayList<>();

  private OrderingConsumer(DocValuesConsumer in, DocValuesFormat format, SegmentWriteState state) {
    super(in);
    this.format = format;
    this.state = state;
  }

  /** Wraps a consumer of {@code format} if the segment has a view. */
  public static DocValuesConsumer wrap(
      DocValuesConsumer consumer, DocValuesFormat format, SegmentWriteState state) {
    for (FieldInfo field : state.fieldInfos) {
      if (KeywordView.isView(field)) {
        return new OrderingConsumer(consumer, format, state);
      }
    }
    return consumer;
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer values) throws IOException {
    in.addBinaryField(field, values);
    written.add(field);
  }

  @Override
  public void merge(MergeState merge) throws IOException {
    in.merge(merge);
    merge.mergeFieldInfos.forEach(written::add);
  }

  @Override
  public void close() throws IOException {
    List<FieldInfo> fields = List.copyOf(written);
    written.clear();
    in.close();
    if (fields.stream().anyMatch(field -> viewOf(field) != null)) {
      order(fields);
    }
  }

  private @Nullable FieldInfo viewOf(FieldInfo field) {
    return field.getDocValuesType() == DocValuesType.BINARY
        ? KeywordView.viewOf(state.fieldInfos, field.name)
        : null;
  }

  private void order(List<FieldInfo> fields) throws IOException {
    try (DocValuesProducer texts =
        format.fieldsProducer(
            new SegmentReadState(
                state.directory,
                state.segmentInfo,
                state.fieldInfos,
                IOContext.DEFAULT,
                state.segmentSuffix))) {
      List<OrderWriter.Input> inputs = new ArrayList<>();
      for (FieldInfo field : fields) {
        FieldInfo view = viewOf(field);
        if (view != null) {
          boolean ordinals = view.getDocValuesType() != DocValuesType.NONE;
          inputs.add(new OrderWriter.Input(field.number, () -> texts.getBinary(field), ordinals));
        }
      }
      OrderFiles files = new OrderFiles(state.segmentInfo, state.segmentSuffix);
      OrderWriter.write(state.directory, files, state.context, inputs);
    }
  }
}
