package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;

/** Generates every kind of query that can name a keyword field. {@code F} stands for the field. */
final class QueryKinds {
  private final Sample sample;
  private final List<String> queries = new ArrayList<>();

  QueryKinds(Sample sample) {
    this.sample = sample;
  }

  /** One query of each kind, with new values. */
  List<String> generate() {
    queries.clear();
    termLevel();
    matches();
    queryStrings("");
    queryStrings(", analyzer: keyword, analyze_wildcard: true");
    for (String options : List.of("", ", analyze_wildcard: true")) {
      String query = "{simple_query_string: {fields: [F], query: $" + options + "}}";
      add(query, "fo* | " + escape(start()) + "*");
      add(query, "-bar +fao~1");
    }
    return List.copyOf(queries);
  }

  static JsonElement on(String field, String query) {
    return JsonParser.parseString(query.replaceAll("\\bF\\b", field));
  }

  private void termLevel() {
    for (boolean ignoreCase : List.of(false, true)) {
      String options = "{F: {value: $, case_insensitive: " + ignoreCase + "}}}";
      // Ignoring case, a keyword field fails to find the empty value.
      add("{term: " + options, ignoreCase ? "fOO" : value());
      add("{prefix: " + options, start());
      add("{wildcard: " + options, "*" + escape(part()) + "*");
      add("{wildcard: " + options, "?*" + escape(part()) + "?*");
      add("{regexp: " + options, ".*" + escape(part()) + "(a|B|1)?.*");
    }
    add("{terms: {F: $}}", List.of(value(), value(), "absent", "bar"));
    add("{terms_set: {F: {terms: $, minimum_should_match_field: n}}}", Sample.FIXED);
    add("{exists: {field: F}}");
    add("{range: {F: {gte: 'C:/a', lte: 'C:/z'}}}");
    add("{range: {F: {gt: $}}}", value());
    add("{range: {F: {gte: $, lt: $}}}", start(), value());
    add("{range: {F: {lte: $}}}", value());
    add("{fuzzy: {F: $}}", value() + "a");
    add("{fuzzy: {F: {value: $, fuzziness: 2, max_expansions: 2}}}", start() + "b");
    add("{fuzzy: {F: {value: ofo, fuzziness: 1, transpositions: $}}}", coin());
    add("{fuzzy: {F: {value: bor, prefix_length: 1, rewrite: constant_score}}}");
    add("{regexp: {F: '('}}");
    add("{span_term: {F: foo}}");
    add("{span_multi: {match: {prefix: {F: fo}}}}");
    add("{intervals: {F: {match: {query: foo}}}}");
  }

  private void matches() {
    add("{match: {F: $}}", value());
    add("{match: {F: {query: fooo, fuzziness: 1}}}");
    add("{match: {F: {query: 'foo bar', analyzer: whitespace}}}");
    add("{match_phrase: {F: $}}", value());
    add("{match_phrase_prefix: {F: fo}}");
    add("{match_bool_prefix: {F: fo}}");
    add("{match_bool_prefix: {F: $}}", start());
    add("{multi_match: {query: helo, fields: [title, F], fuzziness: 1}}");
    for (String type : List.of("cross_fields", "bool_prefix", "phrase")) {
      add("{multi_match: {query: $, fields: [title, F], type: $}}", coin() ? "hello" : "foo", type);
    }
  }

  private void queryStrings(String options) {
    String query = "{query_string: {query: $" + options + "}}";
    add(query, "NOT F:/fo+/");
    add(query, "F:/.*1.*/");
    add(query, "F:*" + escape(part()) + "* AND NOT F:b?r");
    add(query, "F:*powershell*");
    add(query, "F:" + escape(start()) + "* OR F:\"" + value() + "\"");
    add(query, "F:[a TO g} OR F:>雨");
    add(query, "helo~1");
    add(query, "_exists_:F AND NOT F:bar~1");
  }

  private void add(String query, Object... arguments) {
    queries.add(json(query, arguments).toString());
  }

  private boolean coin() {
    return sample.text.random.nextBoolean();
  }

  private String value() {
    return sample.text.pick(sample.values);
  }

  private String start() {
    String value = value() + "a";
    return value.substring(0, value.offsetByCodePoints(0, 1));
  }

  private String part() {
    String part = sample.text.part(List.of(sample.values), 5);
    return part.isEmpty() ? "a" : part;
  }

  private static String escape(String text) {
    return text.replaceAll("[ -/:]", "\\\\$0");
  }
}
