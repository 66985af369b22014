package dev.rabinkarp.plugin.query;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.jspecify.annotations.Nullable;

/**
 * A refusal that is thrown when the search starts. One thrown earlier, while the query is built,
 * could be lost: {@code query_string} is lenient by default, and turns it into "no hits".
 */
public final class RefusedQuery extends Query {
  private final IllegalArgumentException refusal;

  public RefusedQuery(IllegalArgumentException refusal) {
    this.refusal = refusal;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) {
    throw refusal;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String field) {
    return "refused(" + refusal.getMessage() + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RefusedQuery that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
