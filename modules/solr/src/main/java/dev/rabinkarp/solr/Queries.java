package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.QueryLimitsExceededException;

/** Fits the library's queries to Solr's errors and time limits. */
final class Queries {
  private Queries() {}

  /** Builds a query that obeys the limits of the request that runs it, or refuses it. */
  static Query build(Supplier<RabinKarpQuery> query) {
    return Refusals.badRequestIfIllegal(query).withCancellation(Queries::limitCheck);
  }

  /**
   * Returns a check of {@code timeAllowed} and its kin. Solr itself looks at them only between
   * batches of documents, and the searcher does not know them.
   */
  static Runnable limitCheck(IndexSearcher searcher) {
    QueryLimits limits = QueryLimits.getCurrentLimits();
    return () -> {
      if (limits.shouldExit()) {
        throw new QueryLimitsExceededException(limits.formatExceptionMessage("verification"));
      }
    };
  }
}
