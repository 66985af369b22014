package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.jspecify.annotations.Nullable;

/**
 * Finds a literal substring: <code>{!rabinkarp f=body}needle</code>. The options are {@code
 * ignoreCase}, {@code scored} and {@code separator}. Several values of {@code v}, or a text that
 * {@code separator} splits, find any of the patterns.
 */
public final class RabinKarpQParserPlugin extends QParserPlugin {
  private static final String IGNORE_CASE = "ignoreCase";
  private static final String SCORED = "scored";
  private static final String SEPARATOR = "separator";

  /** Called by Solr. */
  public RabinKarpQParserPlugin() {}

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new FieldQParser(text, localParams, params, request, IGNORE_CASE, SCORED, SEPARATOR) {
      @Override
      Query parse(String field, SolrParams options) {
        String[] values = options.getParams(QueryParsing.V);
        List<String> patterns =
            split(values == null ? List.of(text) : List.of(values), options.get(SEPARATOR));
        RabinKarpQuery query =
            patterns.size() == 1
                ? new RabinKarpQuery(field, patterns.get(0))
                : RabinKarpQuery.anyOf(field, patterns);
        if (options.getBool(IGNORE_CASE, false)) {
          query = query.ignoringCase();
        }
        if (options.getBool(SCORED, false)) {
          query = query.scored();
        }
        return query.withCancellation(Queries.limits());
      }
    };
  }

  /** Splits the values, and drops empty pieces: a stray separator must not match everything. */
  private static List<String> split(List<String> values, @Nullable String separator) {
    if (separator != null && separator.isEmpty()) {
      throw BadRequests.of("separator must not be empty");
    }
    var pieces = values.stream();
    if (separator != null) {
      pieces = pieces.flatMap(Pattern.compile(separator, Pattern.LITERAL)::splitAsStream);
    }
    return pieces.filter(piece -> !piece.isEmpty()).toList();
  }
}
