package dev.rabinkarp.solr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.update.DeleteUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;

/**
 * Has every shard try a delete by query before any is told to carry it out. Whether a query fails
 * depends on a shard's documents, and one shard's refusal would not undo what another has deleted.
 */
final class ShardsDeleteCheck extends UpdateRequestProcessor {
  ShardsDeleteCheck(UpdateRequestProcessor next) {
    super(next);
  }

  @Override
  public void processDelete(DeleteUpdateCommand delete) throws IOException {
    if (!delete.isDeleteById()) {
      check(delete.getQuery(), delete.getReq());
    }
    super.processDelete(delete);
  }

  private static void check(String query, SolrQueryRequest request) throws IOException {
    CoreContainer cores = request.getCoreContainer();
    CloudDescriptor self = request.getCore().getCoreDescriptor().getCloudDescriptor();
    DocCollection collection =
        cores.getZkController().getClusterState().getCollection(self.getCollectionName());
    SolrParams params = request.getParams();
    Collection<Slice> shards =
        collection.getRouter().getSearchSlices(params.get(ShardParams._ROUTE_), params, collection);
    if (shards.size() < 2) {
      return;
    }
    boolean leadsOne = false;
    List<LeaderTrial> trials = new ArrayList<>();
    for (Slice shard : shards) {
      Replica leader = awaitLeader(cores, shard);
      if (leader.getName().equals(self.getCoreNodeName())) {
        leadsOne = true;
      } else {
        trials.add(new LeaderTrial(cores, leader, query));
      }
    }
    if (leadsOne) {
      // With the client's parameters, which Solr passes on to no other shard.
      DeleteCheck.check(query, request);
    }
    trials.forEach(LeaderTrial::awaitConsent);
  }

  /** Waits for an election as Solr will, and fails as Solr would if that brings no leader. */
  private static Replica awaitLeader(CoreContainer cores, Slice shard) {
    try {
      return cores
          .getZkController()
          .getZkStateReader()
          .getLeaderRetry(shard.getCollection(), shard.getName());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolrException(
          SolrException.ErrorCode.SERVICE_UNAVAILABLE,
          "nothing was deleted, because " + shard.getName() + " has no leader",
          e);
    }
  }
}
