package dev.rabinkarp.index.internal.keyword;

import static dev.rabinkarp.index.internal.keyword.KeywordPostingsFormat.COPY_ATTRIBUTE;
import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY;
import static org.apache.lucene.codecs.perfield.PerFieldPostingsFormat.PER_FIELD_SUFFIX_KEY;

import dev.rabinkarp.index.internal.order.OrderedText;
import dev.rabinkarp.index.internal.order.ViewTerms;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads {@link KeywordPostingsFormat}. */
final class ViewFieldsProducer extends FieldsProducer {
  private final SortedSet<String> fields = new TreeSet<>();
  private final SegmentTexts texts;
  private final @Nullable FieldsProducer copies;

  ViewFieldsProducer(SegmentReadState state) throws IOException {
    String copyFormat = null;
    for (FieldInfo field : state.fieldInfos) {
      String suffix =
          field.getAttribute(PER_FIELD_FORMAT_KEY) + "_" + field.getAttribute(PER_FIELD_SUFFIX_KEY);
      if (suffix.equals(state.segmentSuffix)) {
        fields.add(field.name);
        String copy = field.getAttribute(COPY_ATTRIBUTE);
        if (copy != null && !copy.isEmpty()) {
          copyFormat = copy;
        }
      }
    }
    texts = new SegmentTexts(state);
    boolean success = false;
    try {
      copies = copyFormat == null ? null : PostingsFormat.forName(copyFormat).fieldsProducer(state);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(texts);
      }
    }
  }

  /** Prefers the text to a copy that has no more documents, so that the next merge drops it. */
  @Override
  public @Nullable Terms terms(String field) throws IOException {
    OrderedText text = texts.of(field);
    int docCount = text.order().docCount();
    Terms copy = copies == null ? null : copies.terms(field);
    if (copy != null && copy.getDocCount() > docCount) {
      return copy;
    }
    return docCount == 0 ? null : new ViewTerms(text);
  }

  @Override
  public Iterator<String> iterator() {
    return Collections.unmodifiableSet(fields).iterator();
  }

  @Override
  public int size() {
    return fields.size();
  }

  @Override
  public void checkIntegrity() throws IOException {
    texts.checkIntegrity();
    if (copies != null) {
      copies.checkIntegrity();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(texts, copies);
  }
}
