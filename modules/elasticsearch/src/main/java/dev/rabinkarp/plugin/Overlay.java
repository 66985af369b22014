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

  /** Goes on top of the shard's own wrapper, so that it shows no more than security allows. */
  static Function<Searcher, Searcher> over(
      Function<Searcher, Searcher> wrapper, Overlays overlays) {
    return bare -> {
      boolean needed = overlays.areNeeded(bare.getDirectoryReader());
      Searcher searcher = wrapper.apply(bare);
      return !needed
          ? searcher
          : new Searcher(
              searcher.source(),
              Overlays.cover(searcher.getDirectoryReader(), Overlay::new),
              searcher.getSimilarity(),
              searcher.getQueryCache(),
              searcher.getQueryCachingPolicy(),
              searcher);
    };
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
