package dev.rabinkarp.solr;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;

/**
 * Makes the refusals that edismax swallows, or that a {@link RabinKarpFieldType} cannot make by
 * itself.
 */
final class CheckedQueryComponent extends QueryComponent {
  /** Lucene's complaint to whoever expects sorted doc values, as a join with scores does. */
  private static final Pattern NOT_SORTED =
      Pattern.compile("unexpected docvalues type BINARY for field '(.*)' \\(expected");

  @Override
  public void prepare(ResponseBuilder response) throws IOException {
    RabinKarpReaderFactory.requireFor(response.req);
    BadRequests.forgetEarlier();
    super.prepare(response);
    BadRequests.throwIfSwallowed();
    // Some facet methods never consult the type of a multi-valued field, and count it as empty.
    SolrParams params = response.req.getParams();
    if (params.getBool(FacetParams.FACET, false)) {
      for (String name : List.of(FacetParams.FACET_FIELD, FacetParams.FACET_PIVOT)) {
        String[] facets = params.getParams(name);
        for (int i = 0; facets != null && i < facets.length; i++) {
          for (String field : fields(facets[i], params)) {
            BadRequests.ifFingerprintTerms("faceting", field, response.req);
          }
        }
      }
    }
  }

  private static List<String> fields(String facet, SolrParams params) {
    try {
      SolrParams local = QueryParsing.getLocalParams(facet, params);
      return StrUtils.splitSmart(local == null ? facet : local.get(QueryParsing.V, ""), ",", true);
    } catch (SyntaxError e) {
      throw BadRequests.of(e.toString());
    }
  }

  @Override
  public void process(ResponseBuilder response) throws IOException {
    try {
      super.process(response);
    } catch (IllegalStateException e) {
      Matcher complaint = NOT_SORTED.matcher(String.valueOf(e.getMessage()));
      if (complaint.find()) {
        BadRequests.ifFingerprintTerms("a join or function", complaint.group(1), response.req);
      }
      throw e;
    }
  }
}
