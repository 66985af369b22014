package dev.rabinkarp.plugin;

import java.util.Optional;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.LeafReader;
import org.elasticsearch.common.lucene.index.SequentialStoredFieldsLeafReader;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.engine.InternalEngineFactory;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.Plugin;

/** Another plugin on the test servers. By the name of an index it takes the engine, as CCR does. */
public final class RivalPlugin extends Plugin implements EnginePlugin {
  @Override
  public Optional<EngineFactory> getEngineFactory(IndexSettings index) {
    return index.getIndex().getName().contains("rival-engine")
        ? Optional.of(new InternalEngineFactory())
        : Optional.empty();
  }

  /** By the name of an index it also takes the reader wrapper, as security does. */
  @Override
  public void onIndexModule(IndexModule module) {
    String index = module.getIndex().getName();
    if (index.startsWith("secured-")) {
      module.setReaderWrapper(service -> reader -> SecuredReader.wrap(reader, index));
    }
  }

  /** The class that the engine expects of a segment's reader. */
  abstract static class SegmentWrapper extends SequentialStoredFieldsLeafReader {
    SegmentWrapper(LeafReader in) {
      super(in);
    }

    @Override
    protected StoredFieldsReader doGetSequentialStoredFieldsReader(StoredFieldsReader reader) {
      return reader;
    }
  }
}
