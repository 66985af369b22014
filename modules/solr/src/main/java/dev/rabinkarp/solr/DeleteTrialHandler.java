package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.apache.solr.common.SolrException;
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
  static final String PATH = "/rabinkarp/tryDelete";
  static final String REFUSAL = "refusal";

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
