package dev.rabinkarp.solr;

import java.util.List;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.jspecify.annotations.Nullable;

/** A parser that looks for its query string, taken as it stands, in one field of our type. */
abstract class FieldQParser extends QParser {
  /** The local parameters that Solr reads, whichever the parser. */
  private static final Set<String> COMMON =
      Set.of("type", "v", "f", "df", "cache", "cost", "tag", "ex", "key", "sort", "start", "rows");

  private final List<String> options;

  FieldQParser(
      String text,
      @Nullable SolrParams localParams,
      SolrParams params,
      SolrQueryRequest request,
      String... options) {
    super(text, localParams, params, request);
    this.options = List.of(options);
  }

  /** Builds the query, or throws {@link IllegalArgumentException}. */
  abstract Query parse(String field, SolrParams options);

  @Override
  public final Query parse() {
    SolrParams local = localParams == null ? SolrParams.of() : localParams;
    // A misspelt option must not quietly narrow the search. Names with a dot are Solr's.
    for (var entry : local) {
      String name = entry.getKey();
      if (!COMMON.contains(name) && !options.contains(name) && !name.contains(".")) {
        throw BadRequests.of("unknown option " + name + ": this parser takes f and " + options);
      }
    }
    // Solr reads v=$p as the empty string when there is no p, and that is in every document.
    if (getString() == null || getString().isEmpty()) {
      throw BadRequests.of(
          "no text to search for: give it after the closing brace or as v."
              + " To find every document that has the field, ask for "
              + field()
              + ":*");
    }
    return BadRequests.ifIllegal(() -> parse(field(), local));
  }

  @Override
  public final String[] getDefaultHighlightFields() {
    return new String[] {field()};
  }

  private String field() {
    String field = localParams == null ? null : localParams.get(QueryParsing.F);
    return SubstringFields.require(req, field == null ? getParam(CommonParams.DF) : field);
  }
}
