package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.BeforeClass;
import org.junit.Test;

/** The field type among the engine's mapping features. */
public class MappingIT {
  private static Index index;

  @BeforeClass
  public static void createIndex() throws IOException {
    index =
        new Index(
            "mapping",
            """
            {body: {type: rabinkarp, copy_to: all, fields: {raw: {type: keyword}}},
             title: {type: text, copy_to: all, fields: {exact: {type: rabinkarp}}},
             all: {type: rabinkarp},
             other_name: {type: alias, path: body},
             brief: {type: rabinkarp, ignore_above: 5, null_value: NONE, meta: {unit: none}},
             parts: {type: nested, properties: {text: {type: rabinkarp}}},
             notes: {type: nested, include_in_parent: true, properties: {text: {type: rabinkarp}}}}
            """);
    index.add(
        "{body: [foo, [bar], null], title: 'The Title', brief: ['123456', abcde]}",
        "{body: foobar, brief: null, parts: [{text: left}, {text: right}]}",
        "{body: [12.5, true], brief: toolong, parts: {text: [left, right]}}",
        "{notes: [{text: first}, {text: [second, third]}]}");
  }

  @Test
  public void arraysAndScalars() throws IOException {
    index.assertHits("{rabinkarp: {body: oob}}", 1);
    index.assertHits("{rabinkarp: {body: bar}}", 0, 1);
    index.assertHits("{term: {body: bar}}", 0);
    index.assertHits("{wildcard: {body: 'foo*bar'}}", 1);
    index.assertHits("{rabinkarp: {body: {values: ['2.', rue]}}}", 2);
  }

  @Test
  public void multiFieldsCopiesAndAliases() throws IOException {
    index.assertHits("{rabinkarp: {title.exact: 'e Ti'}}", 0);
    index.assertHits("{bool: {must: [{rabinkarp: {all: itl}}, {term: {all: foo}}]}}", 0);
    index.assertHits("{rabinkarp: {other_name: oob}}", 1);
    JsonElement sorted = index.search("{query: {exists: {field: body}}, sort: [body.raw]}");
    assertEquals("[2, 0, 1]", Index.ranking(sorted).toString());
  }

  @Test
  public void ignoreAboveAndNullValue() throws IOException {
    index.assertHits("{rabinkarp: {brief: {values: ['123', long]}}}");
    index.assertHits("{rabinkarp: {brief: bcd}}", 0);
    index.assertHits("{rabinkarp: {brief: ON}}", 1);
    index.assertHits("{exists: {field: brief}}", 0, 1);
    String fetch = "{query: {ids: {values: [$]}}, fields: [brief]}";
    assertEquals(
        json("[abcde]"), at(index.search(fetch, "0"), "hits", "hits", 0, "fields", "brief"));
    assertEquals(
        json("[NONE]"), at(index.search(fetch, "1"), "hits", "hits", 0, "fields", "brief"));
  }

  @Test
  public void nestedObjects() throws IOException {
    String both = "{bool: {must: [{rabinkarp: {parts.text: ef}}, {rabinkarp: {parts.text: gh}}]}}";
    index.assertHits("{nested: {path: parts, query: " + both + "}}", 2);
    index.assertHits("{nested: {path: parts, query: {wildcard: {parts.text: '*igh*'}}}}", 1, 2);
    index.assertHits("{rabinkarp: {parts.text: ef}}");
  }

  @Test
  public void nestedObjectsIncludedInTheirParent() throws IOException {
    String both = "{bool: {must: [{rabinkarp: {notes.text: irs}}, {term: {notes.text: third}}]}}";
    index.assertHits(both, 3);
    index.assertHits("{nested: {path: notes, query: " + both + "}}");
  }

  @Test
  public void mappingsRoundTripAndUpdate() throws IOException {
    Index updated = new Index("mapping-update", "{body: {type: rabinkarp, scheme: compact}}");
    JsonElement mapping =
        json("{properties: {body: {type: rabinkarp, scheme: compact, ignore_above: 3}}}");
    updated.addBodies(List.of("before"));
    updated.rest.ok("PUT", updated.path + "/_mapping", mapping);
    JsonElement stored = updated.rest.ok("GET", updated.path + "/_mapping", null);
    assertEquals(mapping, at(stored, "mapping-update", "mappings"));
    updated.add("{body: after}", "{body: few, added: 1}");
    updated.assertHits("{rabinkarp: {body: f}}", 0, 2);
  }

  @Test
  public void dynamicTemplatesUpdatesAndDeletes() throws IOException {
    Index live = new Index("mapping-live", "{}");
    String templates = "[{strings: {match_mapping_type: string, mapping: {type: rabinkarp}}}]";
    live.rest.ok("PUT", live.path + "/_mapping", json("{dynamic_templates: " + templates + "}"));
    live.add("{body: 'old one'}", "{body: 'old two'}", "{body: 'old three'}");
    live.rest.ok("POST", live.path + "/_update/0", json("{doc: {body: 'new one'}}"));
    live.rest.ok("POST", live.path + "/_update/0", json("{doc: {body: 'newer one'}}"));
    live.rest.ok("DELETE", live.path + "/_doc/1", null);
    live.rest.ok("POST", live.path + "/_refresh", null);
    live.assertHits("{rabinkarp: {body: 'ld t'}}", 2);
    live.assertHits("{rabinkarp: {body: 'er o'}}", 0);
  }

  @Test
  public void logsIndexesWithSyntheticSource() throws IOException {
    assumeFalse("only Elasticsearch has this mode", Installation.OPENSEARCH);
    Index logs =
        new Index(
            "mapping-logs", "{mode: logsdb, mapping.ignore_above: 9}", "{body: {type: rabinkarp}}");
    logs.add(
        "{'@timestamp': 1, body: [second, first]}", "{'@timestamp': 2, body: 'first, too long'}");
    logs.assertHits("{rabinkarp: {body: irs}}", 0);
    JsonElement document = logs.rest.ok("GET", logs.path + "/_doc/0", null);
    assertEquals(json("[second, first]"), at(document, "_source", "body"));
  }

  @Test
  public void timeSeriesIndexes() throws IOException {
    assumeFalse("only Elasticsearch has this mode", Installation.OPENSEARCH);
    Index series =
        new Index(
            "mapping-series",
            "{mode: time_series, routing_path: [host], number_of_shards: 1}",
            "{host: {type: keyword, time_series_dimension: true}, body: {type: rabinkarp}}");
    for (String body : List.of("cat", "ant", "bat")) {
      JsonElement document = json("{'@timestamp': '2020-01-01', host: $, body: $}", body, body);
      series.rest.ok("POST", series.path + "/_doc?refresh", document);
    }
    assertEquals(Set.of("packed"), series.merge().layouts("body"));
    JsonElement hits = at(series.search("{query: {rabinkarp: {body: at}}, sort: [body]}"), "hits");
    assertEquals(2, at(hits, "total", "value").getAsInt());
    assertEquals(json("bat"), at(hits, "hits", 0, "_source", "body"));
  }

  @Test
  public void namesWithALeadingDotGetFormat2OnlyOnRequest() throws IOException {
    String body = "{body: {type: rabinkarp}}";
    assertEquals(1, new Index(".mapping-dot", "{hidden: true}", body).format());
    Index asked = new Index(".mapping-dot-2", "{hidden: true, rabinkarp.format: 2}", body);
    assertEquals(Set.of("packed"), asked.addBodies(List.of("needle")).layouts("body"));
  }

  @Test
  public void percolator() throws IOException {
    assumeTrue("needs the module", Installation.MODULES.contains("percolator"));
    new Index("mapping-percolator", "{body: {type: rabinkarp}, query: {type: percolator}}")
        .add("{query: {rabinkarp: {body: rror}}}", "{query: {wildcard: {body: '*arn*'}}}")
        .assertHits("{percolate: {field: query, document: {body: 'an error'}}}", 0);
  }
}
