package dev.rabinkarp.plugin.query;

import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;

/** The engines' term-level queries on one field. As on a wildcard field, each sees whole values. */
public record StandardQueries(String field) {

  public Query term(Object value, boolean ignoreCase) {
    return build(() -> RabinKarpQuery.equalTo(field, text(value)), ignoreCase);
  }

  public Query terms(Collection<?> values) {
    List<String> texts = values.stream().map(StandardQueries::text).toList();
    return build(() -> RabinKarpQuery.equalToAny(field, texts), false);
  }

  public Query prefix(String prefix, boolean ignoreCase) {
    return build(() -> RabinKarpQuery.prefix(field, prefix), ignoreCase);
  }

  public Query wildcard(String pattern, boolean ignoreCase) {
    return build(() -> RabinKarpQuery.wildcard(field, pattern), ignoreCase);
  }

  /** The only match flags that the engines set are those for {@code case_insensitive}. */
  public Query regexp(String pattern, int syntaxFlags, int matchFlags, int workLimit) {
    return build(
        () -> RabinKarpQuery.regexp(field, pattern, syntaxFlags, workLimit), matchFlags != 0);
  }

  public Query exists() {
    return new FieldExistsQuery(field);
  }

  public Query range() {
    return new RefusedQuery(Refusals.needsKeyword(field, "range queries"));
  }

  public Query fuzzy() {
    return new RefusedQuery(Refusals.needsKeyword(field, "fuzzy queries"));
  }

  private static Query build(Supplier<RabinKarpQuery> query, boolean ignoreCase) {
    try {
      return ignoreCase ? query.get().ignoringCase() : query.get();
    } catch (IllegalArgumentException e) {
      return new RefusedQuery(e);
    }
  }

  private static String text(Object value) {
    return value instanceof BytesRef bytes ? bytes.utf8ToString() : value.toString();
  }
}
