package dev.rabinkarp.index.internal.keyword;

import static dev.rabinkarp.index.internal.keyword.KeywordDocValuesFormat.COPY_ATTRIBUTE;

import dev.rabinkarp.index.internal.order.ViewSorted;
import dev.rabinkarp.index.internal.order.ViewSortedSet;
import dev.rabinkarp.index.internal.values.FilterDocValuesConsumer;
import java.io.IOException;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SortedSetDocValues;

/** Writes {@link KeywordDocValuesFormat}. */
final class ViewValuesConsumer extends FilterDocValuesConsumer {
  ViewValuesConsumer(DocValuesConsumer copies) {
    super(copies);
  }

  /** Records whether {@code field} is copied, and returns that. */
  private static boolean copies(FieldInfo field, boolean fromText) {
    boolean copy = !(fromText && KeywordView.isView(field));
    field.putAttribute(COPY_ATTRIBUTE, Boolean.toString(copy));
    return copy;
  }

  @Override
  public void addSortedField(FieldInfo field, DocValuesProducer values) throws IOException {
    if (copies(field, true)) {
      in.addSortedField(field, values);
    }
  }

  @Override
  public void addSortedSetField(FieldInfo field, DocValuesProducer values) throws IOException {
    if (copies(field, true)) {
      in.addSortedSetField(field, values);
    }
  }

  /** Where nothing is copied, spares the sources another check of all their doc values. */
  @Override
  public void merge(MergeState merge) throws IOException {
    boolean any = false;
    for (FieldInfo field : merge.mergeFieldInfos) {
      any |= copies(field, allFromText(field, merge));
    }
    if (any) {
      super.merge(merge);
    }
  }

  @Override
  public void mergeSortedField(FieldInfo field, MergeState merge) throws IOException {
    if (Boolean.parseBoolean(field.getAttribute(COPY_ATTRIBUTE))) {
      in.mergeSortedField(field, merge);
    }
  }

  @Override
  public void mergeSortedSetField(FieldInfo field, MergeState merge) throws IOException {
    if (Boolean.parseBoolean(field.getAttribute(COPY_ATTRIBUTE))) {
      in.mergeSortedSetField(field, merge);
    }
  }

  private static boolean allFromText(FieldInfo merged, MergeState merge) throws IOException {
    for (int i = 0; i < merge.docValuesProducers.length; i++) {
      DocValuesProducer source = merge.docValuesProducers[i];
      FieldInfo field = merge.fieldInfos[i].fieldInfo(merged.name);
      if (source != null && field != null && !isFromText(source, field)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFromText(DocValuesProducer source, FieldInfo field) throws IOException {
    if (field.getDocValuesType() == DocValuesType.SORTED_SET) {
      SortedSetDocValues values = source.getSortedSet(field);
      return values instanceof ViewSortedSet
          || DocValues.unwrapSingleton(values) instanceof ViewSorted;
    }
    return field.getDocValuesType() == DocValuesType.SORTED
        && source.getSorted(field) instanceof ViewSorted;
  }
}
