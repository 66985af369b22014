package dev.rabinkarp.plugin.query;

import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

/**
 * The names under which a request can reach an index's fingerprints. In format 1 they are the
 * fields' own, unless an overlay covers them. In format 2 they are those of the siblings, which
 * security does not know of, and leaves open where it hides or masks a field.
 */
public final class ExposedFields {
  private final NavigableSet<String> names = new TreeSet<>();
  private final boolean keywords;

  /** Reads them from the mapping of an index in which no overlay covers them. */
  public ExposedFields(Map<String, ?> mapping, boolean keywords) {
    this.keywords = keywords;
    Map<String, Object> aliases = new HashMap<>();
    collect("", mapping, aliases);
    aliases.forEach(
        (alias, path) -> {
          if (names.contains(path.toString())) {
            names.add(alias);
          }
        });
  }

  private void collect(String prefix, Map<?, ?> parent, Map<String, Object> aliases) {
    for (String group : List.of("properties", "fields")) {
      if (parent.get(group) instanceof Map<?, ?> children) {
        children.forEach(
            (key, value) -> {
              if (value instanceof Map<?, ?> child) {
                String name = prefix + key;
                if (FieldOptions.TYPE.equals(child.get("type"))) {
                  names.add(keywords ? KeywordView.textField(name) : name);
                } else if ("alias".equals(child.get("type"))) {
                  aliases.put(name, String.valueOf(child.get("path")));
                }
                collect(name + ".", child, aliases);
              }
            });
      }
    }
  }

  /**
   * The siblings of the views that a shard's reader withholds, or null if there is none.
   *
   * @param masks whether the engine's security may show a field without its terms
   */
  public static @Nullable Predicate<String> ofHiddenViews(
      IndexFormat format, IndexReader reader, boolean masks) {
    Set<String> siblings = new HashSet<>();
    for (String view : format.hasKeywords() ? format.fields() : Set.<String>of()) {
      String sibling = KeywordView.textField(view);
      for (LeafReaderContext leaf : reader.leaves()) {
        FieldInfos shown = leaf.reader().getFieldInfos();
        if (shown.fieldInfo(sibling) != null) {
          if (shown.fieldInfo(view) == null || (masks && lacksTerms(leaf.reader(), view))) {
            siblings.add(sibling);
          }
          break; // Security treats all segments alike.
        }
      }
    }
    return siblings.isEmpty() ? null : siblings::contains;
  }

  private static boolean lacksTerms(LeafReader segment, String field) {
    try {
      return segment.terms(field) == null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether {@link #check} refuses this query for some index. That spares reading most mappings.
   */
  public static boolean mayRefuse(Map<String, ?> query) {
    try {
      cautious(field -> true, "*", List.of("*")).part(query);
      return false;
    } catch (IllegalArgumentException refused) {
      return true;
    }
  }

  /** Checks a query where no shard is at hand to build it, so that its options must tell. */
  public void check(Map<String, ?> query, List<String> defaultFields) {
    if (!names.isEmpty()) {
      cautious(names::contains, keywords ? null : names.first(), defaultFields).part(query);
    }
  }

  /** Only a mapped field can be analysed, so {@code mapped} is one of the exposed, or null. */
  private static RequestCheck cautious(
      Predicate<String> exposed, @Nullable String mapped, List<String> defaultFields) {
    return new RequestCheck(
        exposed,
        defaultFields,
        query -> {
          if (mapped != null && bypassesTypes(query)) {
            throw Refusals.of(
                mapped,
                "holds fingerprints, which a query with [analyzer], [analyze_wildcard] or a"
                    + " /regexp/ could read as words in this place; do without these, or reindex");
          }
        });
  }

  private static boolean bypassesTypes(Map<?, ?> node) {
    return node.containsKey("analyzer")
        || node.containsKey("quote_analyzer")
        || (node.get("simple_query_string") instanceof Map<?, ?> simple
            && simple.get("analyze_wildcard") instanceof Boolean analysed
            && analysed)
        || (node.get("query_string") instanceof Map<?, ?> full
            && String.valueOf(full.get("query")).contains("/"))
        || node.values().stream()
            .anyMatch(value -> value instanceof Map<?, ?> inner && bypassesTypes(inner));
  }

  /** Refuses to list the terms of a field. */
  public void checkListing(String field) {
    if (!keywords && names.contains(field)) {
      throw Refusals.rawTerms(field);
    }
  }

  /** Refuses the term statistics of the chosen fields. No request can choose a sibling. */
  public void checkStatistics(Predicate<String> chosen) {
    for (String name : names) {
      if (!keywords && chosen.test(name)) {
        throw Refusals.of(
            name,
            "has the statistics of its fingerprints; set [field_statistics] and [term_statistics]"
                + " to false and use no [filter], or reindex");
      }
    }
  }
}
