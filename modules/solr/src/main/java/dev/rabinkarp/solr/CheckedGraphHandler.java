package dev.rabinkarp.solr;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.apache.solr.client.solrj.io.Tuple;
import org.apache.solr.client.solrj.io.stream.TupleStream;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.GraphHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;

/**
 * Walks a graph before the response starts, so that a failed walk is an error. Solr leaves the walk
 * to the GraphML writer, which takes a failure, such as the refusal to export a {@link
 * RabinKarpFieldType}, for the end of the graph.
 */
final class CheckedGraphHandler extends GraphHandler {
  /** Where the writer looks in the context of a request. */
  private static final String STREAM = "stream";

  private CheckedGraphHandler() {}

  /** Takes the place, and the settings, of each handler of Solr's own class, lazy or not. */
  static void addTo(SolrCore core) {
    PluginBag<SolrRequestHandler> handlers = core.getRequestHandlers();
    for (String path : List.copyOf(handlers.keySet())) {
      PluginBag.PluginHolder<SolrRequestHandler> holder = handlers.getRegistry().get(path);
      PluginInfo info = holder == null ? null : holder.getPluginInfo();
      if (info != null
          && String.valueOf(info.className).endsWith("." + GraphHandler.class.getSimpleName())
          && handlers.get(path).getClass() == GraphHandler.class) {
        CheckedGraphHandler ours = new CheckedGraphHandler();
        ours.init(info.initArgs);
        ours.setPluginInfo(info);
        ours.inform(core);
        handlers.put(path, ours);
      }
    }
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws Exception {
    super.handleRequestBody(request, response);
    TupleStream walk = (TupleStream) Objects.requireNonNull(request.getContext().get(STREAM));
    if (walk instanceof DummyErrorStream unparsed) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, unparsed.getException());
    }
    request.getContext().put(STREAM, new Replay(walk, readAll(walk)));
  }

  /** A walk keeps all its nodes in memory anyway. */
  private static Queue<Tuple> readAll(TupleStream walk) throws IOException {
    Queue<Tuple> tuples = new ArrayDeque<>();
    try (walk) {
      walk.open();
      Tuple tuple;
      do {
        tuple = walk.read();
        if (tuple.EXCEPTION) {
          throw BadRequests.of("the graph could not be walked: " + tuple.getException());
        }
        tuples.add(tuple);
      } while (!tuple.EOF);
    }
    return tuples;
  }

  /** The tuples of a walk that has been read and closed. */
  @SuppressWarnings("serial") // Solr's streams are Serializable, and this one stays in its request.
  private static final class Replay extends TimerStream {
    private final Queue<Tuple> tuples;

    Replay(TupleStream walk, Queue<Tuple> tuples) {
      super(walk);
      this.tuples = tuples;
    }

    @Override
    public void open() {}

    @Override
    public Tuple read() {
      return tuples.remove();
    }

    @Override
    public void close() {}
  }
}
