package dev.rabinkarp.plugin;

import dev.rabinkarp.index.internal.ShowsValues;
import dev.rabinkarp.plugin.shard.Overlays;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.elasticsearch.common.lucene.index.SequentialStoredFieldsLeafReader;
import org.elasticsearch.index.engine.Engine.Searcher;
import org.jspecify.annotations.Nullable;

/** One of {@link Overlays}, of the class that Elasticsearch expects of a segment's reader. */
final class Overlay extends SequentialStoredFieldsLeafReader implements ShowsValues {
  private Overlay(LeafReader leaf) {
    super(leaf);
  }

  /**
   * Goes beneath the shard's own wrapper, since the query of document-level security runs there.
   */
  static Function<Searcher, Searcher> beneath(
      Function<Searcher, Searcher> wrapper, Overlays overlays) {
    return bare ->
        wrapper.apply(
            !overlays.areNeeded(bare.getDirectoryReader())
                ? bare
                : new Searcher(
                    bare.source(),
                    Overlays.cover(bare.getDirectoryReader(), Overlay::new),
                    bare.getSimilarity(),
                    bare.getQueryCache(),
                    bare.getQueryCachingPolicy(),
                    bare));
  }

  @Override
  public boolean showsValues(String field) {
    return Overlays.hides(in, field);
  }

  @Override
  public @Nullable Terms terms(String field) throws IOException {
    return Overlays.terms(in, field);
  }

  @Override
  protected StoredFieldsReader doGetSequentialStoredFieldsReader(StoredFieldsReader reader) {
    return reader;
  }

  @Override
  public CacheHelper getCoreCacheHelper() {
    return in.getCoreCacheHelper();
  }

  @Override
  public CacheHelper getReaderCacheHelper() {
    return in.getReaderCacheHelper();
  }
}
