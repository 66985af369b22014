package dev.rabinkarp.solr;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.IndexReaderFactory;
import org.apache.solr.core.SolrCore;
import org.jspecify.annotations.Nullable;

/** A user's factory, whose leaves are no {@code CodecReader}s. It hides the terms of a field. */
public class HidingReaderFactory extends IndexReaderFactory {
  private String hidden = "";

  @Override
  public void init(NamedList<?> args) {
    hidden = (String) args.get("hide");
  }

  @Override
  public DirectoryReader newReader(Directory directory, SolrCore core) throws IOException {
    return wrap(DirectoryReader.open(directory));
  }

  @Override
  public DirectoryReader newReader(IndexWriter writer, SolrCore core) throws IOException {
    return wrap(DirectoryReader.open(writer));
  }

  private DirectoryReader wrap(DirectoryReader reader) throws IOException {
    FilterDirectoryReader.SubReaderWrapper leaves =
        new FilterDirectoryReader.SubReaderWrapper() {
          @Override
          public LeafReader wrap(LeafReader segment) {
            return new Hiding(segment);
          }
        };
    return new FilterDirectoryReader(reader, leaves) {
      @Override
      protected DirectoryReader doWrapDirectoryReader(DirectoryReader in) throws IOException {
        return wrap(in);
      }

      @Override
      public @Nullable CacheHelper getReaderCacheHelper() {
        return in.getReaderCacheHelper();
      }
    };
  }

  private final class Hiding extends FilterLeafReader {
    Hiding(LeafReader segment) {
      super(segment);
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      return field.equals(hidden) ? null : super.terms(field);
    }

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
