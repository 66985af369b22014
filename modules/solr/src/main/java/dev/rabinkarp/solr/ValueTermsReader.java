package dev.rabinkarp.solr;

import dev.rabinkarp.index.internal.ShowsValues;
import dev.rabinkarp.index.internal.keyword.HeapView;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Shows a search whole values as the terms of a {@link RabinKarpFieldType}. A merge sees the
 * segment as it is, so that splitting a shard keeps the fingerprints.
 */
final class ValueTermsReader extends FilterCodecReader implements ShowsValues {
  private final LeafReader segment;

  private ValueTermsReader(LeafReader segment) {
    super(asCodecReader(segment));
    this.segment = segment;
  }

  static LeafReader wrap(LeafReader reader) {
    for (FieldInfo field : reader.getFieldInfos()) {
      if (hasFingerprints(field)) {
        return new ValueTermsReader(reader);
      }
    }
    return reader;
  }

  /** The leaves of a user's reader factory may be of any class. */
  private static CodecReader asCodecReader(LeafReader reader) {
    try {
      return reader instanceof CodecReader codec
          ? codec
          : SlowCodecReaderWrapper.wrap(new Unverified(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void checkIntegrity() throws IOException {
    segment.checkIntegrity();
  }

  /** Tells whether a field that users name has fingerprints for terms. */
  static boolean hasFingerprints(@Nullable FieldInfo field) {
    return field != null
        && field.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null
        && !field.name.endsWith(KeywordView.TEXT_SUFFIX);
  }

  @Override
  public boolean showsValues(String field) {
    return hasFingerprints(getFieldInfos().fieldInfo(field));
  }

  @Override
  public FieldsProducer getPostingsReader() {
    FieldsProducer postings = in.getPostingsReader();
    return new FieldsProducer() {
      @Override
      public @Nullable Terms terms(String field) throws IOException {
        return showsValues(field) ? HeapView.terms(in, field) : postings.terms(field);
      }

      @Override
      public FieldsProducer getMergeInstance() {
        if (!(segment instanceof CodecReader)) {
          try {
            segment.checkIntegrity();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
        return postings.getMergeInstance();
      }

      @Override
      public Iterator<String> iterator() {
        return postings.iterator();
      }

      @Override
      public int size() {
        return postings.size();
      }

      @Override
      public void checkIntegrity() throws IOException {
        postings.checkIntegrity();
      }

      @Override
      public void close() throws IOException {
        postings.close();
      }
    };
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return in.getCoreCacheHelper();
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return in.getReaderCacheHelper();
  }

  /** Keeps Lucene's adapter from reading a whole segment at each commit. A merge verifies it. */
  private static final class Unverified extends FilterLeafReader {
    Unverified(LeafReader segment) {
      super(segment);
    }

    @Override
    public void checkIntegrity() {}

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }
}
