package dev.rabinkarp.solr;

import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Place;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.AuthorizationContext;

/**
 * Reports the repeated passages of a field in one core: {@code /repeats?f=body&k=40}. The other
 * parameters are {@code rows}, {@code places}, {@code scope}, {@code fq}, {@code ignore}, {@code
 * coverage} and {@code timeAllowed}.
 */
public final class RepeatsHandler extends RequestHandlerBase {
  /** The most that {@code rows} times {@code places} may be: a response is built in memory. */
  private static final int MAX_PLACES = 1_000_000;

  /** Beyond this, a request works in temporary files, and leaves the heap to searches. */
  private static final long MEMORY = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8);

  /** Called by Solr. */
  public RepeatsHandler() {}

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException, SyntaxError {
    requireOneCore(request);
    Queries.obeyLimits(request);
    SolrParams params = request.getParams();
    int k = params.required().getInt("k");
    int rows = params.getInt(CommonParams.ROWS, 10);
    int places = params.getInt("places", 10);
    if (rows < 0 || places < 1 || (long) rows * places > MAX_PLACES) {
      throw BadRequests.of(
          "rows must be 0 or more, places 1 or more, and their product at most " + MAX_PLACES);
    }
    try {
      Repeats repeats = repeats(request).withMaxPlaces(places);
      if (params.getBool("coverage", false)) {
        response.add("coverage", describe(repeats.coverage(k)));
      }
      try (Passages passages = repeats.passages(k)) {
        List<Object> listed = new ArrayList<>();
        Passage passage;
        while (listed.size() < rows && (passage = passages.next()) != null) {
          listed.add(describe(passage, request));
        }
        response.add("numFound", passages.count());
        response.add("passages", listed);
      }
    } catch (IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } catch (CancellationException | QueryLimitsExceededException e) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "the search for repeats was stopped, and has no partial result: allow it more time, or"
              + " narrow it with fq",
          e);
    }
  }

  /** One shard's repeats must not pass for a collection's. */
  private static void requireOneCore(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    CloudDescriptor cloud = request.getCore().getCoreDescriptor().getCloudDescriptor();
    boolean spread = params.get(ShardParams.SHARDS) != null;
    if (cloud != null) {
      String collection = cloud.getCollectionName();
      var state = request.getCoreContainer().getZkController().getClusterState();
      spread |=
          state.getCollection(collection).getActiveSlices().size() > 1
              || !params.get("collection", collection).equals(collection);
    }
    if (spread && params.getBool(CommonParams.DISTRIB, true)) {
      throw BadRequests.of(
          "repeats are found within one core, not across shards: send the request to a core, with"
              + " distrib=false");
    }
  }

  private static Repeats repeats(SolrQueryRequest request) throws SyntaxError {
    SolrParams params = request.getParams();
    String field = SubstringFields.require(request, params.get(QueryParsing.F));
    Repeats repeats =
        new Repeats(request.getSearcher(), field)
            .withMemory(MEMORY)
            .withThreads(1)
            .withCancellation(QueryLimits.getCurrentLimits()::shouldExit);
    String scope = params.get("scope", "any");
    repeats =
        switch (scope) {
          case "any" -> repeats;
          case "across" -> repeats.acrossDocuments();
          case "within" -> repeats.withinDocuments();
          default -> throw BadRequests.of("scope is any, across or within, not " + scope);
        };
    String[] ignored = params.getParams("ignore");
    if (ignored != null) {
      repeats = repeats.ignoring(List.of(ignored));
    }
    List<Query> filters = QueryUtils.parseFilterQueries(request);
    BadRequests.throwIfSwallowed();
    if (filters.isEmpty()) {
      return repeats;
    }
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (Query filter : filters) {
      all.add(QueryUtils.makeQueryable(filter), BooleanClause.Occur.FILTER);
    }
    return repeats.filteredBy(all.build());
  }

  private static Object describe(Coverage coverage) {
    SimpleOrderedMap<Object> description = new SimpleOrderedMap<>();
    description.add("documents", coverage.documents());
    description.add("characters", coverage.characters());
    description.add("covered", coverage.covered());
    return description;
  }

  private static Object describe(Passage passage, SolrQueryRequest request) {
    SchemaField key = request.getSchema().getUniqueKeyField();
    if (key == null) {
      throw BadRequests.of("the schema needs a uniqueKey to say where a passage lies");
    }
    SolrReturnFields fields = new SolrReturnFields(key.getName(), request);
    var fetcher = request.getSearcher().getDocFetcher();
    List<Object> places = new ArrayList<>();
    for (Place place : passage.places()) {
      SolrDocument document = fetcher.solrDoc(place.doc(), fields);
      SimpleOrderedMap<Object> where = new SimpleOrderedMap<>();
      where.add("id", request.getSchema().printableUniqueKey(document));
      where.add("start", place.start());
      where.add("end", place.end());
      places.add(where);
    }
    SimpleOrderedMap<Object> description = new SimpleOrderedMap<>();
    description.add("text", passage.text());
    description.add("length", passage.length());
    description.add("count", passage.count());
    description.add("places", places);
    return description;
  }

  @Override
  public String getDescription() {
    return "Repeated passages of one core";
  }

  @Override
  public Name getPermissionName(AuthorizationContext request) {
    return Name.READ_PERM;
  }
}
