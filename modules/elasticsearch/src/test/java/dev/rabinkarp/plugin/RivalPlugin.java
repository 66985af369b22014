package dev.rabinkarp.plugin;

import java.util.Optional;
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
}
