package dev.rabinkarp.index.internal.values;

import dev.rabinkarp.index.internal.packed.PackedWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocIDMerger;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;

/**
 * One segment's values in a merge. Lucene's merged iterator would hide that they can be copied in
 * packs or read in parts, and keep each segment's longest value on the heap.
 */
final class MergedValues extends DocIDMerger.Sub {
  private final BinaryDocValues values;

  private MergedValues(MergeState.DocMap docMap, BinaryDocValues values) {
    super(docMap);
    this.values = values;
  }

  @Override
  public int nextDoc() throws IOException {
    return values.nextDoc();
  }

  /** Gives {@code writer} the merged values of a field, and {@code docs} their documents. */
  static void write(MergeState merge, String field, PackedWriter writer, IntConsumer docs)
      throws IOException {
    List<MergedValues> segments = new ArrayList<>();
    for (int i = 0; i < merge.docValuesProducers.length; i++) {
      FieldInfo own = merge.fieldInfos[i].fieldInfo(field);
      DocValuesProducer producer = merge.docValuesProducers[i];
      // As in Lucene's own merge, a reader may name the field and have no values for it.
      BinaryDocValues values =
          producer != null && own != null && own.getDocValuesType() == DocValuesType.BINARY
              ? producer.getBinary(own)
              : null;
      if (values != null) {
        segments.add(new MergedValues(merge.docMaps[i], values));
      }
    }
    if (!merge.needsIndexSort || segments.isEmpty()) {
      for (MergedValues segment : segments) {
        writer.addAll(segment.values, segment.docMap::get, docs);
      }
      return;
    }
    DocIDMerger<MergedValues> sorted = DocIDMerger.of(segments, true);
    for (MergedValues segment = sorted.next(); segment != null; segment = sorted.next()) {
      docs.accept(segment.mappedDocID);
      writer.add(segment.values);
    }
  }
}
