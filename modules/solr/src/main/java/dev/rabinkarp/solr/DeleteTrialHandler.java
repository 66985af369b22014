package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;

/**
 * Tells another shard whether this core would refuse to delete by the query in the request's body.
 * It has a path of its own, so that a core without it cannot take the question for the delete.
 */
final class DeleteTrialHandler extends RequestHandlerBase {
  private static final String PATH = "/rabinkarp/tryDelete";
  private static final String REFUSAL = "refusal";

  private DeleteTrialHandler() {}

  /** Takes the default parameters of the handler to which Solr forwards a delete. */
  static void addTo(SolrCore core) {
    DeleteTrialHandler handler = new DeleteTrialHandler();
    var update = core.getRequestHandlers().getRegistry().get("/update");
    PluginInfo info = update == null ? null : update.getPluginInfo();
    if (info != null) {
      handler.init(info.initArgs);
      handler.setPluginInfo(info);
    }
    core.getRequestHandlers().put(PATH, handler);
  }

  /**
   * Returns the refusal of a shard's leader, if any. One that cannot be asked refuses nothing here:
   * Solr retries the delete itself and reports its failure, as it does for any field.
   */
  @SuppressWarnings("deprecation") // As Solr addresses the updates that it forwards.
  static CompletableFuture<Optional<SolrException>> ask(
      CoreContainer cores, Replica leader, String query) {
    GenericSolrRequest question =
        new GenericSolrRequest(SolrRequest.METHOD.POST, PATH)
            .setRequiresCollection(true)
            .withContent(query.getBytes(UTF_8), "text/plain; charset=UTF-8");
    question.setBasePath(leader.getBaseUrl());
    return cores
        .getDefaultHttpSolrClient()
        .requestAsync(question, leader.getCoreName())
        .handle(
            (answer, failure) ->
                Optional.ofNullable(failure == null ? answer.get(REFUSAL) : null)
                    .map(why -> leader.getShard() + " refuses the delete: " + why)
                    .map(message -> new SolrException(ErrorCode.BAD_REQUEST, message)));
  }

  @Override
  @SuppressWarnings("deprecation") // A handler has no other way to its body.
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    var bodies = request.getContentStreams();
    if (bodies == null) {
      throw BadRequests.of("send the query as the body of the request");
    }
    for (var body : bodies) {
      try (InputStream query = body.getStream()) {
        DeleteCheck.check(new String(query.readAllBytes(), UTF_8), request);
      } catch (SolrException e) {
        response.add(REFUSAL, String.valueOf(e.getMessage()));
      }
    }
  }

  @Override
  public String getDescription() {
    return "Tries a delete by query, and deletes nothing";
  }

  @Override
  public Name getPermissionName(AuthorizationContext request) {
    return Name.UPDATE_PERM;
  }
}
