package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * The parameters that a wildcard or keyword mapping may have, and the source made from our text.
 */
public class ParametersIT {
  private static final String LONG = "x".repeat(40_000);
  private static final String FIELDS =
      """
      {plain: {type: rabinkarp, fields: {lower: {type: rabinkarp, normalizer: lowercase}}},
       stored: {type: rabinkarp, store: true},
       scanned: {type: rabinkarp, index: false},
       unsorted: {type: rabinkarp, doc_values: false},
       neither: {type: rabinkarp, index: false, doc_values: false}}""";

  @Test
  public void areHonouredInBothFormats() throws IOException {
    for (int format = 1; format <= 2; format++) {
      Index index = new Index("parameters-" + format, "{rabinkarp.format: " + format + "}", FIELDS);
      String document = "{plain: $, stored: $, scanned: $, unsorted: $, neither: $}";
      for (Object value : List.of("Zebra.EXE", List.of("b", "*"), "\\*")) {
        index.add(Stream.of(json(document, value, value, value, value, value)));
      }
      index.add("{}").merge();
      JsonElement mapping = index.rest.ok("GET", index.path + "/_mapping", null);
      assertEquals(json(FIELDS), at(mapping, "parameters-" + format, "mappings", "properties"));

      for (String field : List.of("plain", "plain.lower", "stored", "scanned", "unsorted")) {
        index.assertHits("{rabinkarp: {" + field + ": ebra}}", 0);
        index.assertHits("{term: {" + field + ": '*'}}", 1);
        index.assertHits("{wildcard: {" + field + ": '\\\\*'}}", 1);
        index.assertHits("{regexp: {" + field + ": '\\\\\\\\\\\\*'}}", 2);
        index.assertHits("{wildcard: {" + field + ": '*'}}", 0, 1, 2);
        index.assertHits("{exists: {field: " + field + "}}", 0, 1, 2);
        index.assertHits("{range: {" + field + ": {gt: a, lt: c}}}", 1);
      }
      index.assertHits("{wildcard: {plain: '*BRA.exe'}}");
      index.assertHits("{wildcard: {plain.lower: '*BRA.exe'}}", 0);
      index.assertHits("{regexp: {plain.lower: 'Z.*Exe'}}", 0);
      index.assertHits("{terms: {plain.lower: [ZEBRA.exe]}}", 0);

      JsonElement sorted = index.search("{sort: [scanned], stored_fields: [stored, plain]}");
      assertEquals(List.of(1, 0, 2, 3), Index.ranking(sorted));
      assertEquals(json("{stored: [b, '*']}"), at(sorted, "hits", "hits", 0, "fields"));
      assertEquals(Set.of("scan"), index.layouts("scanned"));
      assertEquals(Set.of(), index.layouts("neither"));
      index.assertRefused("POST", "/_search", json("{sort: [unsorted]}"), "[doc_values] off");
      index.assertRefused("POST", "/_search", json("{query: {term: {neither: b}}}"), "neither");
    }
  }

  @Test
  public void thoseWithoutEffectAreTakenAsByRelease100() throws IOException {
    Index index = new Index("parameters-idle", "{}");
    for (String parameter : List.of("boost: 2", "index_options: docs", "similarity: BM25")) {
      JsonElement mapping = json("{properties: {body: {type: rabinkarp, " + parameter + "}}}");
      String named = "arameter [" + parameter.substring(0, parameter.indexOf(':')) + "]";
      if (Installation.OPENSEARCH) {
        Rest.Response response = index.rest.send("PUT", index.path + "/_mapping", mapping);
        assertEquals(response.body(), 200, response.status());
        assertTrue(response.toString(), response.warnings().toString().contains(named));
      } else {
        index.assertRefused("PUT", "/_mapping", mapping, named);
      }
    }
  }

  @Test
  public void longValuesAreSortedAndAggregatedWhole() throws IOException {
    Index index =
        new Index("parameters-long", "{number_of_shards: 1}", "{body: {type: rabinkarp}}");
    index.addBodies(List.of(LONG + "c", LONG + "a")).addBodies(List.of(LONG + "b", LONG + "a"));
    for (int round = 0; round < 2; round++) {
      JsonElement answer =
          index.search("{_source: false, sort: [body], aggs: {a: {terms: {field: body}}}}");
      assertEquals(List.of(2, 0), Index.ranking(answer).subList(2, 4));
      assertEquals(
          json("{key: $, doc_count: 2}", LONG + "a"),
          at(answer, "aggregations", "a", "buckets", 0));
      index.assertHits("{query_string: {query: 'body:/x+[bc]/', analyzer: keyword}}", 0, 2);
      index.merge();
    }
  }

  @Test
  public void sortsAnIndex() throws IOException {
    Index index =
        new Index(
            "parameters-sorted",
            "{number_of_shards: 1, sort.field: body}",
            "{body: {type: rabinkarp}}");
    index.addBodies(List.of("cat", "ant")).addBodies(List.of("bat")).merge();
    assertEquals(List.of(1, 2, 0), Index.ranking(index.search("{sort: [_doc]}")));
    index.assertHits("{rabinkarp: {body: at}}", 0, 2);
    index.assertRefused("PUT", "/_doc/9", json("{body: $}", LONG), "32766");
  }

  @Test
  public void belongsToTheKeywordFamily() throws IOException {
    assumeFalse("OpenSearch has no families", Installation.OPENSEARCH);
    Index index = new Index("family-ours", "{body: {type: rabinkarp}}");
    new Index("family-keyword", "{body: {type: keyword}}");
    JsonElement types =
        at(index.rest.ok("GET", "/family-*/_field_caps?fields=body", null), "fields", "body");
    assertEquals(Set.of("keyword"), types.getAsJsonObject().keySet());
    assertEquals(json("true"), at(types, "keyword", "aggregatable"));
    assertEquals(json("true"), at(types, "keyword", "searchable"));
  }

  @Test
  public void sourceComesFromTheText() throws IOException {
    assumeFalse(
        "offered from 3.2 on", Installation.OPENSEARCH && Installation.VERSION.startsWith("2."));
    String mode =
        Installation.OPENSEARCH ? "derived_source.enabled: true" : "mapping.source.mode: synthetic";
    String brief = Installation.OPENSEARCH ? "" : ", ignore_above: 3";
    Index index =
        new Index(
            "parameters-source",
            "{" + mode + "}",
            "{body: {type: rabinkarp}, brief: {type: rabinkarp" + brief + "}, n: {type: long}}");
    List<JsonElement> documents =
        List.of(
            json("{body: [b, a, b, ''], brief: [abc, abcd]}"),
            json("{body: $, brief: abcd}", LONG + "😀"),
            json("{n: 1}"));
    for (int id = 0; id < documents.size(); id++) {
      index.rest.ok("PUT", index.path + "/_doc/" + id, documents.get(id));
    }
    // From the translog, and then from a merged segment.
    for (int round = 0; round < 2; round++) {
      for (int id = 0; id < documents.size(); id++) {
        assertEquals(
            documents.get(id),
            at(index.rest.ok("GET", index.path + "/_doc/" + id, null), "_source"));
      }
      index.merge();
    }
    index.rest.ok("POST", index.path + "/_update/1?refresh", json("{doc: {n: 2}}"));
    index.assertHits("{bool: {must: [{rabinkarp: {body: 'x😀'}}, {term: {n: 2}}]}}", 1);
    if (!Installation.OPENSEARCH) {
      JsonElement usage =
          index.rest.ok("POST", index.path + "/_disk_usage?run_expensive_tasks=true", null);
      assertNull(at(usage, "parameters-source", "fields", "_ignored_source"));
    }
  }

  @Test
  public void percolatedDocumentsAreHighlighted() throws IOException {
    assumeTrue("needs the module", Installation.MODULES.contains("percolator"));
    Index index =
        new Index("parameters-percolator", "{body: {type: rabinkarp}, query: {type: percolator}}")
            .add("{query: {rabinkarp: {body: rror}}}", "{query: {prefix: {body: war}}}");
    String search =
        "{query: {percolate: {field: query, documents: $}}, highlight: {fragment_size: 8, fields: {$: {}}}}";
    JsonElement error = json("{body: $}", LONG + " terror");
    JsonElement one = index.search(search, List.of(error), "body");
    assertEquals(json("{body: ['x te<em>rror</em>']}"), at(one, "hits", "hits", 0, "highlight"));
    JsonElement two = index.search(search, List.of(json("{}"), json("{body: [a, warn]}")), "*");
    assertEquals(json("{'1_body': ['<em>war</em>n']}"), at(two, "hits", "hits", 0, "highlight"));
    assertEquals(List.of(0), Index.ranking(index.search(search, List.of(error, error), "body")));
  }

  @Test
  public void longValuesArePercolatedWholeOrRefused() throws IOException {
    assumeTrue("needs the module", Installation.MODULES.contains("percolator"));
    for (int format = 1; format <= 2; format++) {
      Index index =
          new Index(
              "parameters-percolator-" + format,
              "{rabinkarp.format: " + format + ", number_of_shards: 1}",
              "{body: {type: rabinkarp}, query: {type: percolator}}");
      index.add(
          "{query: {regexp: {body: 'x+end'}}}",
          "{query: {simple_query_string: {query: 'xx*', fields: [body], analyze_wildcard: true}}}",
          "{query: {script: {script: \"doc['body'].value.endsWith('end')\"}}}",
          "{query: {range: {body: {lt: xx}}}}",
          "{query: {query_string: {query: 'body:*end', analyzer: keyword, analyze_wildcard: true}}}");
      String percolate = "{percolate: {field: query, document: {body: $}}}";
      assertEquals(List.of(0, 1, 2, 4), index.ids(percolate, "x".repeat(32_763) + "end"));
      JsonElement search = json("{query: " + percolate + "}", LONG + "end");
      index.assertRefused("POST", "/_search", search, "[query_string]");
      index.rest.ok("DELETE", index.path + "/_doc/4?refresh", null);
      assertEquals(List.of(0, 1, 2), index.ids(percolate, LONG + "end"));
    }
  }
}
