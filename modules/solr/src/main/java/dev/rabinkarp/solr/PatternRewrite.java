package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Turns Lucene's wildcard and regexp queries into ours. Solr's parsers build them for any field,
 * and let the field's type choose only how they are rewritten. A delete is rewritten inside
 * IndexWriter, so this refuses nothing: what the library does not take, Lucene's automaton answers.
 */
final class PatternRewrite extends MultiTermQuery.RewriteMethod {
  private final boolean termsAreValues;
  private final Function<IndexSearcher, Runnable> limits = Queries.limits();

  /** Creates the method for a query that is being parsed. */
  PatternRewrite(boolean termsAreValues) {
    this.termsAreValues = termsAreValues;
  }

  /**
   * Tells whether a part of {@code query}, on one of these fields, is yet to be rewritten by us.
   */
  static boolean isPending(Query query, Predicate<String> fields) {
    boolean[] pending = {false};
    query.visit(
        new QueryVisitor() {
          @Override
          public void consumeTermsMatching(
              Query part, String field, Supplier<ByteRunAutomaton> automaton) {
            pending[0] |=
                fields.test(field)
                    && part instanceof MultiTermQuery pattern
                    && pattern.getRewriteMethod() instanceof PatternRewrite;
          }
        });
    return pending[0];
  }

  @Override
  public Query rewrite(IndexReader reader, MultiTermQuery query) throws IOException {
    String field = query.getField();
    Query slow =
        !termsAreValues && query instanceof AutomatonQuery automaton
            ? new ValueScanQuery(automaton)
            : MultiTermQuery.CONSTANT_SCORE_REWRITE.rewrite(reader, query);
    if (termsAreValues && !SubstringFields.hasAllText(reader, field)) {
      return slow;
    }
    if (query instanceof WildcardQuery wildcard) {
      String pattern = wildcard.getTerm().text();
      return Queries.build(() -> RabinKarpQuery.wildcard(field, pattern), limits, () -> slow);
    }
    if (query instanceof RegexpQuery regexp) {
      String pattern = regexp.getRegexp().text();
      return Queries.build(() -> RabinKarpQuery.regexp(field, pattern), limits, () -> slow);
    }
    return slow;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PatternRewrite that && termsAreValues == that.termsAreValues;
  }

  @Override
  public int hashCode() {
    return Boolean.hashCode(termsAreValues);
  }
}
