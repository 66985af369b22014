package dev.rabinkarp.plugin.query;

import java.util.function.UnaryOperator;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;

/** The clauses of a boolean query, as Lucene 10 gives access to them. */
final class Clauses {
  private Clauses() {}

  static Query map(BooleanQuery query, UnaryOperator<Query> change) {
    BooleanQuery.Builder changed = new BooleanQuery.Builder();
    query.forEach(clause -> changed.add(change.apply(clause.query()), clause.occur()));
    return changed.setMinimumNumberShouldMatch(query.getMinimumNumberShouldMatch()).build();
  }
}
