package dev.rabinkarp.solr;

import java.util.HashSet;
import java.util.Set;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributedUpdateProcessorFactory;
import org.apache.solr.update.processor.RunUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Puts the checks of deletes into every update chain of a core. Each step keeps its place and its
 * class, by which Solr finds it, and a chain its length, which may be fixed.
 */
final class CheckedChains {
  private CheckedChains() {}

  static void addTo(SolrCore core) {
    Set<String> names = new HashSet<>(Set.of(""));
    String kind = UpdateRequestProcessorChain.class.getName();
    for (PluginInfo chain : core.getSolrConfig().getPluginInfos(kind)) {
      names.add(chain.name == null ? "" : chain.name);
    }
    for (String name : names) {
      var steps = core.getUpdateProcessingChain(name).getProcessors();
      // Unlike replaceAll, this does not upset a request that is going through the list.
      for (int i = 0; i < steps.size(); i++) {
        steps.set(i, checked(steps.get(i)));
      }
    }
    if (core.getCoreContainer().isZooKeeperAware()) {
      DeleteTrialHandler.addTo(core);
    }
  }

  private static UpdateRequestProcessorFactory checked(UpdateRequestProcessorFactory step) {
    if (step instanceof RunUpdateProcessorFactory && !(step instanceof Run)) {
      return new Run(step);
    }
    if (step instanceof DistributedUpdateProcessorFactory && !(step instanceof Distribute)) {
      return new Distribute(step);
    }
    return step;
  }

  /** The last step of a chain, which replays of the transaction log take too, behind the check. */
  private static final class Run extends RunUpdateProcessorFactory {
    private final UpdateRequestProcessorFactory step;

    Run(UpdateRequestProcessorFactory step) {
      this.step = step;
    }

    @Override
    public UpdateRequestProcessor getInstance(
        SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
      return new DeleteCheck(step.getInstance(request, response, next));
    }
  }

  /** The step that sends a client's update to the shards, behind the check of them all. */
  private static final class Distribute extends DistributedUpdateProcessorFactory {
    private final UpdateRequestProcessorFactory step;

    Distribute(UpdateRequestProcessorFactory step) {
      this.step = step;
    }

    @Override
    public UpdateRequestProcessor getInstance(
        SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
      UpdateRequestProcessor distribute = step.getInstance(request, response, next);
      DistribPhase phase = DistribPhase.parseParam(request.getParams().get(DISTRIB_UPDATE_PARAM));
      return request.getCoreContainer().isZooKeeperAware() && phase == DistribPhase.NONE
          ? new ShardsDeleteCheck(distribute)
          : distribute;
    }
  }
}
