package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the formats of keyword views and of all texts, and leaves other fields to a codec that
 * chooses formats per field. It knows them by their field attributes, so it needs no list of names.
 */
public class KeywordCodec extends FilterCodec {
  /** Builds on {@code delegate} and keeps its name, so that a reader needs no set-up. */
  public KeywordCodec(Codec delegate) {
    this(delegate.getName(), delegate);
  }

  /** Builds on {@code delegate} under a name that a subclass registers as a service. */
  public KeywordCodec(String name, Codec delegate) {
    super(name, delegate);
  }

  /** Returns the postings format of a view, or null for any other field. */
  public static @Nullable PostingsFormat postingsFormat(@Nullable FieldInfo field) {
    return KeywordView.isView(field) ? PostingsFormat.forName(KeywordView.FORMAT) : null;
  }

  /** Returns the doc-values format of a view or of a {@code RabinKarpField}, or else null. */
  public static @Nullable DocValuesFormat docValuesFormat(@Nullable FieldInfo field) {
    if (KeywordView.isView(field)) {
      return DocValuesFormat.forName(KeywordView.FORMAT);
    }
    return field != null && field.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null
        ? DocValuesFormat.forName(BlockBinaryDocValues.FORMAT_NAME)
        : null;
  }

  /** Returns the postings format of a field that is not a view. */
  protected PostingsFormat otherPostingsFormat(String field) {
    return ((PerFieldPostingsFormat) delegate.postingsFormat()).getPostingsFormatForField(field);
  }

  /** Returns the doc-values format of a field that is neither a view nor a text. */
  protected DocValuesFormat otherDocValuesFormat(String field) {
    return ((PerFieldDocValuesFormat) delegate.docValuesFormat()).getDocValuesFormatForField(field);
  }

  @Override
  public PostingsFormat postingsFormat() {
    return new PostingsFormat(PerFieldPostingsFormat.PER_FIELD_NAME) {
      @Override
      public FieldsConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
        return postingsFor(state.fieldInfos).fieldsConsumer(state);
      }

      @Override
      public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
        return delegate.postingsFormat().fieldsProducer(state);
      }
    };
  }

  private PostingsFormat postingsFor(FieldInfos infos) {
    return new PerFieldPostingsFormat() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        PostingsFormat ours = postingsFormat(infos.fieldInfo(field));
        FieldInfo view = KeywordView.viewOf(infos, field);
        // An engine knows the view, and would warn of its sibling.
        return ours != null ? ours : otherPostingsFormat(view == null ? field : view.name);
      }
    };
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return new DocValuesFormat(PerFieldDocValuesFormat.PER_FIELD_NAME) {
      @Override
      public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
        return docValuesFor(state.fieldInfos).fieldsConsumer(state);
      }

      @Override
      public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
        return delegate.docValuesFormat().fieldsProducer(state);
      }
    };
  }

  private DocValuesFormat docValuesFor(FieldInfos infos) {
    return new PerFieldDocValuesFormat() {
      @Override
      public DocValuesFormat getDocValuesFormatForField(String field) {
        DocValuesFormat ours = docValuesFormat(infos.fieldInfo(field));
        return ours != null ? ours : otherDocValuesFormat(field);
      }
    };
  }
}
