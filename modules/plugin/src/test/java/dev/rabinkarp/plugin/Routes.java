package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Every place where a query can stand, and every other route to a field's values. */
final class Routes {
  private static final String HITS = "size: 200, _source: false, sort: [n]";

  /** Search requests with a place for a query. */
  private static final List<String> SEARCHES =
      List.of(
          "{" + HITS + ", query: $}",
          "{" + HITS + ", query: {bool: {must_not: $}}}",
          "{" + HITS + ", post_filter: $}",
          "{" + HITS + ", query: {constant_score: {_name: mine, filter: $}}}",
          "{" + HITS + ", query: {dis_max: {queries: [$, {term: {n: 7}}]}}}",
          "{"
              + HITS
              + ", query: {function_score: {min_score: 2, functions: [{filter: $, weight: 3}]}}}",
          "{size: 0, aggs: {a: {filter: $, aggs: {n: {sum: {field: n}}}}}}",
          "{size: 0, aggs: {a: {filters: {other_bucket: true, filters: [$]}}}}",
          """
          {size: 200, _source: false,
           query: {function_score: {field_value_factor: {field: n}}},
           rescore: {window_size: 200,
                     query: {rescore_query: {constant_score: {boost: 1000, filter: $}}}}}""");

  private static final List<String> NESTED_SEARCHES =
      List.of(
          "{" + HITS + ", query: {nested: {path: parts, query: $}}}",
          "{"
              + HITS
              + ", track_scores: true, query: {nested: {path: parts, score_mode: max, query: $}}}",
          "{size: 200, _source: false, sort: [{parts.f: {nested: {path: parts, filter: $}}}, n]}");

  private static final List<String> AGGREGATIONS =
      List.of(
          "terms: {field: f, size: 100}",
          "terms: {field: other_name, size: 100, order: {_key: desc}, missing: none}",
          "terms: {field: f, size: 100, include: '.*a.*', exclude: 'b.*', execution_hint: map}",
          "terms: {field: f, size: 100, min_doc_count: 0}, aggs: {n: {max: {field: n}}}",
          "cardinality: {field: f}",
          "value_count: {field: f}",
          "missing: {field: f}",
          "rare_terms: {field: f, max_doc_count: 2}",
          "significant_terms: {field: f, size: 100, shard_size: 100, min_doc_count: 1, percentage: {}}",
          "composite: {size: 7, after: {s: a}, sources: [{s: {terms: {field: f}}}]}",
          "composite: {size: 100, sources: [{s: {terms: {field: f, order: desc}}}]}",
          "significant_text: {field: f, size: 100, shard_size: 100, min_doc_count: 1, percentage: {}}",
          "top_hits: {size: 5, _source: false, sort: [f, n]}",
          "nested: {path: parts}, aggs: {b: {terms: {field: parts.f, size: 100}}}");

  private final Twins twins;
  private final Sample sample;

  Routes(Twins twins, Sample sample) {
    this.twins = twins;
    this.sample = sample;
  }

  /** Each kind of query in the first place, and in one of so many of the others. */
  Routes queries(int oneOf) throws IOException {
    List<String> kinds = new QueryKinds(sample).generate();
    int turn = 0;
    for (String kind : kinds) {
      JsonElement query = QueryKinds.on("f", kind);
      twins.search(SEARCHES.get(0), query);
      for (String search : SEARCHES.subList(1, SEARCHES.size())) {
        if (turn++ % oneOf == 0) {
          twins.search(search, query);
        }
      }
      for (String search : NESTED_SEARCHES) {
        if (turn++ % oneOf == 0) {
          twins.search(search, QueryKinds.on("parts.f", kind));
        }
      }
      if (turn++ % oneOf == 0) {
        twins.compare("/_count", json("{query: $}", QueryKinds.on("other_name", kind)));
      }
    }
    return aliases(kinds);
  }

  private Routes aliases(List<String> kinds) throws IOException {
    List<JsonElement> actions = new ArrayList<>();
    List<String> aliases = new ArrayList<>();
    for (String kind : kinds) {
      JsonElement filter = QueryKinds.on("f", kind);
      // One filter that cannot be built would fail the request for all.
      if (!kind.matches(".*(span_|intervals|phrase_prefix|\"\\(\").*")) {
        String alias = "-" + aliases.size();
        aliases.add(alias);
        for (Index index : List.of(twins.ours, twins.keyword)) {
          String name = index.path.substring(1);
          actions.add(json("{add: {index: $, alias: $, filter: $}}", name, name + alias, filter));
        }
      }
    }
    twins.ours.rest.ok("POST", "/_aliases", json("{actions: $}", actions));
    for (String alias : aliases) {
      twins.compare(alias + "/_search", json("{" + HITS + "}"));
      twins.compare(alias + "/_explain/0", json("{query: {match_all: {}}}"));
    }
    return this;
  }

  /** The places that run a query outside a search. */
  Routes explanations() throws IOException {
    for (String kind : new QueryKinds(sample).generate()) {
      JsonElement request = json("{query: $}", QueryKinds.on("f", kind));
      twins.compare("/_explain/0", request);
      if (!kind.contains("span_")) {
        twins.compare("/_validate/query", request);
      }
    }
    return this;
  }

  /** Sorting, aggregations and fetching. */
  Routes values() throws IOException {
    String page = "{size: 200, _source: false, sort: [{f: $}, n]}";
    for (String sort : List.of("asc", "desc", "{mode: max, missing: _first}", "{missing: b}")) {
      twins.search(page, json(sort));
    }
    twins.search("{size: 9, _source: false, sort: [f, n], search_after: [bar, 1]}");
    twins.search("{size: 3, _source: false, track_total_hits: false, sort: [{f: desc}, n]}");
    for (String aggregation : AGGREGATIONS) {
      for (String query : List.of("{match_all: {}}", "{range: {n: {lt: 30}}}")) {
        twins.search("{size: 0, query: " + query + ", aggs: {a: {" + aggregation + "}}}");
      }
    }
    twins.search("{" + HITS + ", docvalue_fields: [f]}");
    twins.search("{" + HITS + ", fields: [f, other_name], stored_fields: [f]}");
    twins.search("{size: 0, suggest: {s: {text: helo, term: {field: f, suggest_mode: always}}}}");
    twins.search("{suggest: {s: {text: helo, term: {field: other_name, suggest_mode: always}}}}");
    twins.search(
        "{size: 0, suggest: {s: {text: helo, phrase: {field: title, direct_generator: [{field: f}]}}}}");
    for (String statistics : List.of("field_statistics: false", "term_statistics: true")) {
      twins.compare("/_termvectors/3", json("{fields: [f], " + statistics + "}"));
      twins.compare("/_termvectors", json("{doc: {f: foo}, routing: '3', " + statistics + "}"));
      twins.compare(
          "/_mtermvectors", json("{docs: [{_id: '3', fields: ['f*'], " + statistics + "}]}"));
    }
    if (!Installation.OPENSEARCH) {
      twins.compare("/_terms_enum", json("{field: f, string: c, case_insensitive: true}"));
    }
    if (Installation.MODULES.contains("lang-painless")) {
      twins.search("{" + HITS + ", script_fields: {s: {script: $}}}", "doc['f'].join('|')");
      twins.search("{size: 0, aggs: {a: {terms: {size: 100, script: $}}}}", "doc['f']");
    }
    return this;
  }

  /** What needs ordinals. */
  Routes collapse() throws IOException {
    twins.search("{" + HITS + ", query: {range: {n: {lt: 9}}}, collapse: {field: f}}");
    return this;
  }
}
