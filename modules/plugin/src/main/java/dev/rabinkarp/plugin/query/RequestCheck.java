package dev.rabinkarp.plugin.query;

import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a request that would read fingerprints as words. It goes through the request's JSON,
 * since that alone shows every place where a query stands: many of the engines' Lucene queries hide
 * their parts from a visitor.
 *
 * @param exposed whether a name is that of a field whose fingerprints nothing covers
 * @param defaultFields those of the index
 * @param analysed refuses a query that analyses its text, if it would read such a field raw
 */
public record RequestCheck(
    Predicate<String> exposed, List<String> defaultFields, Consumer<Map<String, ?>> analysed) {
  /** These make terms of their tokens, depending on their options. */
  private static final Set<String> ANALYSING =
      Set.of(
          "query_string",
          "simple_query_string",
          "match",
          "match_bool_prefix",
          "match_phrase",
          "match_phrase_prefix",
          "multi_match");

  /** These never ask a field's type. */
  private static final Set<String> RAW = Set.of("span_term", "common");

  /** These search a Lucene field that the mapping lacks. */
  private static final Set<String> RAW_IF_UNMAPPED = Set.of("regexp", "terms_set");

  /** The names on the paths of a search along which {@link RawTermQueries#repair} works. */
  private static final Set<String> REPAIRED =
      Set.of(
          "query",
          "post_filter",
          "bool",
          "must",
          "should",
          "filter",
          "must_not",
          "constant_score",
          "dis_max",
          "queries");

  /** Checks the body of a search whose query and post filter have been repaired. */
  public void search(Map<String, ?> body) {
    visit(body, true, false);
  }

  /** Checks a query that nothing repairs. */
  public void part(Map<String, ?> query) {
    visit(query, false, false);
  }

  private void visit(@Nullable Object node, boolean repaired, boolean suggests) {
    if (node instanceof List<?> list) {
      list.forEach(each -> visit(each, repaired, suggests));
    } else if (node instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> {
            String name = key.toString();
            if (suggests && name.equals("field")) {
              refuseAny(List.of(String.valueOf(value)), exposed);
            } else if (value instanceof Map<?, ?> body) {
              checkQuery(name, body, repaired);
            }
            visit(value, repaired && REPAIRED.contains(name), suggests || name.equals("suggest"));
          });
    }
  }

  private void checkQuery(String kind, Map<?, ?> body, boolean repaired) {
    if (ANALYSING.contains(kind) && !repaired) {
      analysed.accept(Map.of(kind, body));
    } else if (RAW.contains(kind)) {
      refuseAny(body.keySet(), exposed);
    } else if (RAW_IF_UNMAPPED.contains(kind)) {
      refuseAny(body.keySet(), this::isExposedSibling);
    } else if (kind.equals("more_like_this")) {
      // The engine refuses a field of our type only if the query names it.
      if (body.get("fields") instanceof List<?> fields) {
        refuseAny(fields, this::isExposedSibling);
      } else {
        refuseAny(defaultFields, exposed);
      }
    }
  }

  private boolean isExposedSibling(String field) {
    return field.endsWith(KeywordView.TEXT_SUFFIX) && exposed.test(field);
  }

  private static void refuseAny(Collection<?> fields, Predicate<String> refused) {
    for (Object field : fields) {
      if (refused.test(String.valueOf(field))) {
        throw Refusals.rawTerms(String.valueOf(field));
      }
    }
  }
}
