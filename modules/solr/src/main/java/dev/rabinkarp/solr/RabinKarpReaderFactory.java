package dev.rabinkarp.solr;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.StandardIndexReaderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Opens readers in which the terms of a {@link RabinKarpFieldType} are its values, for the query
 * parsers that never ask a field's type. That type makes it the core's factory unless {@code
 * solrconfig.xml} names one. A {@link RabinKarpStrField} has no use for it.
 */
public class RabinKarpReaderFactory extends StandardIndexReaderFactory {
  /** Called by Solr. */
  public RabinKarpReaderFactory() {}

  @Override
  public DirectoryReader newReader(Directory directory, SolrCore core) throws IOException {
    return wrap(super.newReader(directory, core), core);
  }

  @Override
  public DirectoryReader newReader(IndexWriter writer, SolrCore core) throws IOException {
    return wrap(super.newReader(writer, core), core);
  }

  private static DirectoryReader wrap(DirectoryReader reader, SolrCore core) throws IOException {
    // The field type hears of only the first of the cores that share a schema.
    CoreSetup.register(core.getResourceLoader());
    return new Wrapped(reader);
  }

  private static final class Wrapped extends FilterDirectoryReader {
    Wrapped(DirectoryReader in) throws IOException {
      super(
          in,
          new SubReaderWrapper() {
            @Override
            public LeafReader wrap(LeafReader segment) {
              return ValueTermsReader.wrap(segment);
            }
          });
    }

    @Override
    protected DirectoryReader doWrapDirectoryReader(DirectoryReader in) throws IOException {
      return new Wrapped(in);
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }
}
