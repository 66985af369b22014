package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.solr.client.solrj.SolrRequest.METHOD;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.request.SolrRequestInfo;

/** The trial of a delete by query on the leader of a shard, by its {@link DeleteTrialHandler}. */
final class LeaderTrial {
  private final CoreContainer cores;
  private final Replica leader;
  private final CompletableFuture<NamedList<Object>> answer;

  /** Starts the trial. */
  LeaderTrial(CoreContainer cores, Replica leader, String query) {
    this.cores = cores;
    this.leader = leader;
    this.answer =
        send(
            new GenericSolrRequest(METHOD.POST, DeleteTrialHandler.PATH)
                .withContent(query.getBytes(UTF_8), "text/plain; charset=UTF-8"));
  }

  /**
   * Throws if the leader refuses, or if it gives no answer and so might refuse the delete itself.
   */
  void awaitConsent() {
    Object refusal;
    try {
      refusal = answer.join().get(DeleteTrialHandler.REFUSAL);
    } catch (CompletionException e) {
      Throwable failure = Objects.requireNonNullElse(e.getCause(), e);
      if (checksNoDeletes(failure)) {
        return;
      }
      throw new SolrException(
          ErrorCode.SERVICE_UNAVAILABLE,
          "nothing was deleted, because the leader of "
              + leader.getShard()
              + " did not answer at "
              + DeleteTrialHandler.PATH
              + ": "
              + failure,
          failure);
    }
    if (refusal != null) {
      throw new SolrException(
          ErrorCode.BAD_REQUEST, leader.getShard() + " refuses the delete: " + refusal);
    }
  }

  /**
   * A core without the handler has no check either, as under the jar of 1.0.0. But a core that is
   * not there gives a 404 too, and another may take its place.
   */
  private boolean checksNoDeletes(Throwable failure) {
    return failure instanceof SolrException status
        && status.code() == ErrorCode.NOT_FOUND.code
        && send(new GenericSolrRequest(METHOD.GET, "/schema/version"))
            .handle((version, absent) -> absent == null)
            .join();
  }

  /**
   * Asks in the name of this node. The client has been allowed to delete, perhaps by a rule that
   * names {@code /update} and no other path.
   */
  @SuppressWarnings("deprecation") // As Solr addresses the updates that it forwards.
  private CompletableFuture<NamedList<Object>> send(GenericSolrRequest question) {
    question.setRequiresCollection(true).setBasePath(leader.getBaseUrl());
    SolrRequestInfo client = SolrRequestInfo.getRequestInfo();
    boolean switches = client != null && !client.useServerToken();
    if (switches) {
      client.setUseServerToken(true);
    }
    try {
      return cores.getDefaultHttpSolrClient().requestAsync(question, leader.getCoreName());
    } finally {
      if (switches) {
        client.setUseServerToken(false);
      }
    }
  }
}
