package dev.rabinkarp.solr;

import dev.rabinkarp.search.RabinKarpQuery;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/**
 * Turns Lucene's wildcard and regexp queries into ours. Solr's parsers build them for any field,
 * and let the field's type choose only how they are rewritten.
 */
final class PatternRewrite extends MultiTermQuery.RewriteMethod {
  static final PatternRewrite INSTANCE = new PatternRewrite();

  private PatternRewrite() {}

  static Query wildcard(Term pattern) {
    return Queries.build(() -> RabinKarpQuery.wildcard(pattern.field(), pattern.text()));
  }

  static Query regexp(Term pattern) {
    return Queries.build(() -> RabinKarpQuery.regexp(pattern.field(), pattern.text()));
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
  public Query rewrite(IndexReader reader, MultiTermQuery query) {
    if (query instanceof WildcardQuery wildcard) {
      return wildcard(wildcard.getTerm());
    }
    if (query instanceof RegexpQuery regexp) {
      return regexp(regexp.getRegexp());
    }
    throw Refusals.unsupported(query.getClass().getSimpleName(), query.getField());
  }
}
