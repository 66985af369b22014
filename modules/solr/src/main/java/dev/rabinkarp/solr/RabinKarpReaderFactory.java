package dev.rabinkarp.solr;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.IndexReaderFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.StandardIndexReaderFactory;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/**
 * Opens readers in which the terms of a {@link RabinKarpFieldType} are its values, for the query
 * parsers that never ask a field's type. That type makes it the core's factory, around any that
 * {@code solrconfig.xml} names. A {@link RabinKarpStrField} has no use for it.
 */
public final class RabinKarpReaderFactory extends IndexReaderFactory {
  private static final String WRAPPED = "wrapped";

  private @Nullable PluginInfo configured;
  private @Nullable IndexReaderFactory delegate;

  /** Called by Solr. */
  public RabinKarpReaderFactory() {}

  /** Makes this the factory of a core that has yet to open its index. */
  static void addTo(SolrConfig config) {
    String kind = IndexReaderFactory.class.getName();
    String name = RabinKarpReaderFactory.class.getName();
    PluginInfo named = config.getPluginInfo(kind);
    NamedList<Object> args = new NamedList<>();
    if (named != null) {
      if (name.equals(named.className)) {
        return;
      }
      args.add(WRAPPED, named);
    }
    PluginInfo ours = new PluginInfo("indexReaderFactory", Map.of("class", name), args, List.of());
    SolrInternals.plugins(config).put(kind, List.of(ours));
  }

  /** Turns a search away from a core that met the type too late, and is about to be reloaded. */
  static void requireFor(SolrQueryRequest search) {
    if (search.getCore().getIndexReaderFactory() instanceof RabinKarpReaderFactory
        || !CoreSetup.hasFingerprintTerms(search.getSchema())) {
      return;
    }
    for (FieldInfo field : search.getSearcher().getFieldInfos()) {
      if (ValueTermsReader.hasFingerprints(field)) {
        throw new SolrException(
            SolrException.ErrorCode.SERVICE_UNAVAILABLE,
            "the core is being reloaded for the type of field " + field.name + ": try again");
      }
    }
  }

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    configured = args.get(WRAPPED) instanceof PluginInfo info ? info : null;
  }

  @Override
  public DirectoryReader newReader(Directory directory, SolrCore core) throws IOException {
    return new Wrapped(delegate(core).newReader(directory, core));
  }

  @Override
  public DirectoryReader newReader(IndexWriter writer, SolrCore core) throws IOException {
    return new Wrapped(delegate(core).newReader(writer, core));
  }

  /** Returns the factory that Solr would have made. Only a core can load its class. */
  private synchronized IndexReaderFactory delegate(SolrCore core) {
    if (delegate == null) {
      IndexReaderFactory factory = new StandardIndexReaderFactory();
      if (configured != null) {
        factory = core.getResourceLoader().newInstance(configured, IndexReaderFactory.class, true);
        factory.init(configured.initArgs);
      }
      delegate = factory;
    }
    return delegate;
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
