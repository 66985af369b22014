package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;

/** Fits the library's queries to Solr's errors and time limits. */
final class Queries {
  private Queries() {}

  /** Builds a query that obeys the limits of the request, or refuses it. */
  static Query build(Supplier<RabinKarpQuery> query) {
    return BadRequests.ifIllegal(query).withCancellation(limits());
  }

  /**
   * Builds a query, or past the library's limits Lucene's slower equivalent. A field type must not
   * refuse a query: edismax would drop the clause, and so delete more than it was asked to.
   */
  static Query build(
      Supplier<RabinKarpQuery> query,
      Function<IndexSearcher, Runnable> limits,
      Supplier<Query> otherwise) {
    try {
      return query.get().withCancellation(limits);
    } catch (IllegalArgumentException pastLimits) {
      return otherwise.get();
    }
  }

  /** Lets the queries of a request that changes nothing, and is not a search, obey its limits. */
  static void obeyLimits(SolrQueryRequest request) {
    request.getContext().put(Queries.class, true);
  }

  /**
   * Returns the check of {@code timeAllowed} and its kin for a query that is being parsed. Only a
   * search has one: a delete runs inside IndexWriter, which any exception closes for good.
   */
  static Function<IndexSearcher, Runnable> limits() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    boolean reads =
        info != null
            && (info.getResponseBuilder() != null
                || info.getReq().getContext().containsKey(Queries.class));
    return reads ? searcher -> limitCheck() : searcher -> () -> {};
  }

  /** Solr itself looks at the limits only between batches of documents. */
  private static Runnable limitCheck() {
    QueryLimits limits = QueryLimits.getCurrentLimits();
    return () -> {
      if (limits.shouldExit()) {
        throw new QueryLimitsExceededException(limits.formatExceptionMessage("verification"));
      }
    };
  }
}
