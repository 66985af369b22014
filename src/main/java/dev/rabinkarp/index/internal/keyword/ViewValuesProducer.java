package dev.rabinkarp.index.internal.keyword;

import static dev.rabinkarp.index.internal.keyword.KeywordDocValuesFormat.COPY_ATTRIBUTE;

import dev.rabinkarp.index.internal.order.ViewSorted;
import dev.rabinkarp.index.internal.order.ViewSortedSet;
import dev.rabinkarp.index.internal.values.FilterDocValuesProducer;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;

/** Reads {@link KeywordDocValuesFormat}. */
final class ViewValuesProducer extends FilterDocValuesProducer {
  private final SegmentTexts texts;

  /** For each view, whether its text has all its values. */
  private final Map<String, IOSupplier<Boolean>> fromText = new HashMap<>();

  ViewValuesProducer(DocValuesProducer copies, SegmentReadState state) throws IOException {
    super(copies);
    boolean success = false;
    try {
      texts = new SegmentTexts(state);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(copies);
      }
    }
    for (FieldInfo field : state.fieldInfos) {
      if (KeywordView.isView(field)) {
        boolean copied = Boolean.parseBoolean(field.getAttribute(COPY_ATTRIBUTE));
        fromText.put(field.name, Once.of(() -> !copied || isRedundant(field)));
      }
    }
  }

  /** The text is preferred to a copy that has no more documents, so the next merge drops that. */
  private boolean isRedundant(FieldInfo field) throws IOException {
    DocIdSetIterator copy =
        field.getDocValuesType() == DocValuesType.SORTED
            ? in.getSorted(field)
            : in.getSortedSet(field);
    int count = 0;
    while (copy.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      count++;
    }
    return count <= texts.of(field.name).order().docCount();
  }

  private boolean isFromText(FieldInfo field) throws IOException {
    return fromText.getOrDefault(field.name, () -> false).get();
  }

  @Override
  public SortedDocValues getSorted(FieldInfo field) throws IOException {
    return isFromText(field) ? new ViewSorted(texts.of(field.name)) : in.getSorted(field);
  }

  @Override
  public SortedSetDocValues getSortedSet(FieldInfo field) throws IOException {
    return isFromText(field) ? ViewSortedSet.open(texts.of(field.name)) : in.getSortedSet(field);
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    return in.getBinary(field);
  }

  @Override
  public void checkIntegrity() throws IOException {
    texts.checkIntegrity();
    in.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(texts, in);
  }
}
