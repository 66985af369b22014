package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.Test;

/** Highlighting through the engine's ordinary request. */
public class HighlightIT {
  private static final String RROR = "{rabinkarp: {body: rror}}";

  private static Index index;

  @BeforeClass
  public static void createIndex() throws IOException {
    index =
        new Index(
            "highlight",
            """
            {body: {type: rabinkarp}, title: {type: text}, other_name: {type: alias, path: body},
             parts: {type: nested, properties: {text: {type: rabinkarp}}}}""");
    index.add(
        "{body: 'an error here', title: 'some words'}",
        "{body: ['İ😀 foo', none, 'nul\\u0000 <b>Foo</b>']}",
        "{parts: [{text: 'a left one'}, {text: right}, {text: cleft}]}");
    index.addBodies(
        List.of(
            "x".repeat(1_100_000) + " terror " + "y".repeat(500), "x".repeat(50_000) + " terror"));
  }

  private static JsonElement hit(int id, String query, String highlight) throws IOException {
    String request = "{_source: false, query: $, post_filter: {ids: {values: [$]}}, highlight: $}";
    return at(index.search(request, json(query), "" + id, json(highlight)), "hits", "hits", 0);
  }

  private static void assertBody(int id, String query, String options, String... fragments)
      throws IOException {
    JsonElement hit = hit(id, query, "{fields: {body: " + options + "}}");
    assertEquals(query, json("{body: $}", List.of(fragments)), at(hit, "highlight"));
  }

  @Test
  public void marksJustTheSubstring() throws IOException {
    for (String query :
        List.of(
            RROR,
            "{wildcard: {body: '*rror*'}}",
            "{regexp: {body: '.*r{2}or.*'}}",
            "{query_string: {query: 'body:*rror*'}}",
            "{constant_score: {filter: " + RROR + "}}",
            "{function_score: {random_score: {}, query: " + RROR + "}}",
            "{bool: {must: " + RROR + ", must_not: {term: {body: here}}}}",
            "{rabinkarp_passage: {body: {value: mirrors, min_length: 4}}}")) {
      assertBody(0, query, "{}", "an e<em>rror</em> here");
    }
    assertBody(0, RROR, "{type: unified}", "an e<em>rror</em> here");
    assertBody(0, RROR, "{type: plain}", "an e<em>rror</em> here");
  }

  @Test
  public void marksEveryPartOfAQuery() throws IOException {
    String either = "{bool: {should: [" + RROR + ", {rabinkarp: {body: {values: [an, 'r h']}}}]}}";
    assertBody(0, either, "{}", "<em>an</em> e<em>rror h</em>ere");
    assertBody(0, "{prefix: {body: an}}", "{}", "<em>an</em> error here");
    assertBody(0, "{term: {body: 'an error here'}}", "{}", "<em>an error here</em>");
    assertBody(
        0, "{query_string: {query: 'body:/an error here/'}}", "{}", "<em>an error here</em>");
  }

  @Test
  public void valuesTagsAndEncoder() throws IOException {
    String query = "{rabinkarp: {body: {value: FOO, case_insensitive: true}}}";
    assertBody(1, query, "{}", "İ😀 <em>foo</em>", "nul\0 <b><em>Foo</em></b>");
    String options = "{encoder: html, pre_tags: ['['], post_tags: [']'], fields: {body: {}}}";
    assertEquals(
        json("$", List.of("nul\0 &lt;b&gt;[Foo]&lt;&#x2F;b&gt;")),
        at(hit(1, "{rabinkarp: {body: Foo}}", options), "highlight", "body"));
  }

  @Test
  public void cutsFragmentsFromFarIntoALongValue() throws IOException {
    assertBody(3, RROR, "{fragment_size: 14}", "xx te<em>rror</em> yyyy");
    assertBody(4, RROR, "{fragment_size: 8, type: unified}", "x te<em>rror</em>");
  }

  @Test
  public void highlightQueryAndNoMatchSize() throws IOException {
    String all = "{match_all: {}}";
    assertBody(0, all, "{highlight_query: " + RROR + "}", "an e<em>rror</em> here");
    assertBody(0, all, "{no_match_size: 5}", "an er");
    assertNull(at(hit(0, all, "{fields: {body: {}}}"), "highlight"));
  }

  @Test
  public void patternsAliasesAndOtherFields() throws IOException {
    String query = "{bool: {must: [" + RROR + ", {match: {title: words}}]}}";
    assertEquals(
        json(
            "{body: [$], other_name: [$], title: [$]}",
            "an e<em>rror</em> here",
            "an e<em>rror</em> here",
            "some <em>words</em>"),
        at(hit(0, query, "{fields: {'*': {}}}"), "highlight"));
  }

  @Test
  public void nestedDocuments() throws IOException {
    String highlight = "{fields: {parts.text: {}}}";
    String inner = "{highlight: " + highlight + ", sort: [_doc]}";
    String query = "{nested: {path: parts, query: {rabinkarp: {parts.text: eft}}, inner_hits: ";
    JsonElement hit = hit(2, query + inner + "}}", highlight);
    assertEquals(
        json("['a l<em>eft</em> one', 'cl<em>eft</em>']"), at(hit, "highlight", "parts.text"));
    assertEquals(
        json("['cl<em>eft</em>']"),
        at(hit, "inner_hits", "parts", "hits", "hits", 1, "highlight", "parts.text"));
  }
}
