package dev.rabinkarp.solr;

import java.util.List;
import java.util.function.Supplier;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;

/**
 * Gives a core whose schema has one of our types what keeps its answers right: {@link
 * CheckedChains}, {@link RabinKarpHighlightComponent} and {@link CheckedQueryComponent} in place of
 * Solr's, and for a {@link RabinKarpFieldType} likewise {@link CheckedParsers} and {@link
 * CheckedGraphHandler}. The Config API can edit no chain, nor a component without dropping its
 * settings. This is a processor factory because Solr tells only a few kinds of plugin that their
 * core has loaded.
 */
final class CoreSetup extends UpdateRequestProcessorFactory implements SolrCoreAware {
  static boolean hasFingerprintTerms(IndexSchema schema) {
    return schema.getFieldTypes().values().stream().anyMatch(RabinKarpFieldType.class::isInstance);
  }

  @Override
  public void inform(SolrCore core) {
    CheckedChains.addTo(core);
    replace(core, HighlightComponent.class, RabinKarpHighlightComponent::new);
    replace(core, QueryComponent.class, CheckedQueryComponent::new);
    if (hasFingerprintTerms(core.getLatestSchema())) {
      CheckedParsers.addTo(core);
      CheckedGraphHandler.addTo(core);
    }
  }

  /** Puts a subclass, with the same settings, in place of each component of Solr's own class. */
  private static <T extends SearchComponent> void replace(
      SolrCore core, Class<T> own, Supplier<T> subclass) {
    for (String name : List.copyOf(core.getSearchComponents().keySet())) {
      if (core.getSearchComponents().isLoaded(name)
          && core.getSearchComponent(name).getClass() == own) {
        T ours = subclass.get();
        PluginInfo settings =
            core.getSolrConfig().getPluginInfos(SearchComponent.class.getName()).stream()
                .filter(info -> name.equals(info.name))
                .findFirst()
                .orElse(PluginInfo.EMPTY_INFO);
        SolrCore.initPlugin(settings, ours);
        ours.setName(name);
        if (ours instanceof SolrCoreAware aware) {
          aware.inform(core);
        }
        core.getSearchComponents().put(name, ours);
      }
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return next;
  }
}
