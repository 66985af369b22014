package dev.rabinkarp.solr;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.processor.RunUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;

/**
 * Gives a core whose schema has one of our types what keeps its answers right: {@link DeleteCheck}
 * in every update chain, {@link RabinKarpHighlightComponent} in place of Solr's, and for a {@link
 * RabinKarpFieldType} likewise {@link CheckedQueryComponent}, {@link CheckedParsers} and {@link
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
    checkDeletes(core);
    replace(core, HighlightComponent.class, RabinKarpHighlightComponent::new);
    if (hasFingerprintTerms(core.getLatestSchema())) {
      replace(core, QueryComponent.class, CheckedQueryComponent::new);
      CheckedParsers.addTo(core);
      CheckedGraphHandler.addTo(core);
    }
  }

  private static void checkDeletes(SolrCore core) {
    Set<String> names = new HashSet<>(Set.of(""));
    for (PluginInfo chain : infos(core, UpdateRequestProcessorChain.class)) {
      names.add(chain.name == null ? "" : chain.name);
    }
    for (String name : names) {
      List<UpdateRequestProcessorFactory> chain =
          core.getUpdateProcessingChain(name).getProcessors();
      for (int i = 0; i < chain.size(); i++) {
        if (chain.get(i) instanceof RunUpdateProcessorFactory run && !(run instanceof Checked)) {
          chain.set(i, new Checked(run));
        }
      }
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
            infos(core, SearchComponent.class).stream()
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

  private static List<PluginInfo> infos(SolrCore core, Class<?> kind) {
    return core.getSolrConfig().getPluginInfos(kind.getName());
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    return next;
  }

  /** The last step of a chain, which replays of the transaction log take too, behind the check. */
  private static final class Checked extends RunUpdateProcessorFactory {
    private final RunUpdateProcessorFactory run;

    Checked(RunUpdateProcessorFactory run) {
      this.run = run;
    }

    @Override
    public UpdateRequestProcessor getInstance(
        SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
      return new DeleteCheck(run.getInstance(request, response, next));
    }
  }
}
