package dev.rabinkarp.solr;

import dev.rabinkarp.repeats.SharedPassageQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;

/**
 * Finds the documents that share a passage of {@code k} characters or more with a text: <code>
 * {!sharedPassage f=body k=40 v=$text}</code>.
 */
public final class SharedPassageQParserPlugin extends QParserPlugin {
  /** Lower than the library's limit, because a server's heap is shared by many requests. */
  private static final int MAX_TEXT_LENGTH = 1_000_000;

  /** Called by Solr. */
  public SharedPassageQParserPlugin() {}

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new FieldQParser(text, localParams, params, request, "k") {
      @Override
      Query parse(String field, SolrParams options) {
        String[] texts = options.getParams(QueryParsing.V);
        if (texts != null && texts.length > 1) {
          throw BadRequests.of("v must be one text: send a query for each");
        }
        if (text.length() > MAX_TEXT_LENGTH) {
          throw BadRequests.of(
              "the text has more than "
                  + MAX_TEXT_LENGTH
                  + " characters: send it in parts that overlap by k");
        }
        return new SharedPassageQuery(field, text, options.required().getInt("k"))
            .withCancellation(Queries.limits());
      }
    };
  }
}
