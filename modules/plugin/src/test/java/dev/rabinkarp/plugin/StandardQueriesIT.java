package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * The engine's own queries, on our field and on a peer. A wildcard field answers as a keyword field
 * does, so that is the peer on every engine; OpenSearch's test server also has the real thing.
 */
public class StandardQueriesIT {
  private static Index small;

  @BeforeClass
  public static void createIndex() throws IOException {
    small =
        new Index("standard", "{body: {type: rabinkarp}}")
            .addBodies(List.of("an error here", "error", "Error 42", "", List.of("a*", "x")))
            .add("{}", "{body: null}", "{body: []}");
  }

  @Test
  public void agreeWithKeyword() throws IOException {
    compareWith("keyword", new RandomText("abAB *?\\.\n雨😀"));
  }

  /** Without the characters that OpenSearch's wildcard field fails to escape. */
  @Test
  public void agreeWithWildcard() throws IOException {
    assumeTrue("Elasticsearch's test server has no wildcard field", Installation.OPENSEARCH);
    compareWith("wildcard", new RandomText("abcAB -"));
  }

  /** As behind an alias, while the indexes of before a migration age out. */
  @Test
  public void sortAndAggregateTogetherWithAWildcardIndex() throws IOException {
    assumeTrue("Elasticsearch's test server has no wildcard field", Installation.OPENSEARCH);
    Index old =
        new Index("mixed-wildcard", "{body: {type: wildcard, doc_values: true}}")
            .addBodies(List.of("foo", "ant", "雨"));
    JsonElement search =
        json("{sort: [body], aggs: {a: {terms: {field: body}}, n: {cardinality: {field: body}}}}");
    for (int format = 1; format <= 2; format++) {
      new Index(
              "mixed-" + format, "{rabinkarp.format: " + format + "}", "{body: {type: rabinkarp}}")
          .addBodies(List.of("zoo", "foo", List.of("zoo", "bar")));
      JsonElement answer = old.rest.ok("POST", old.path + ",mixed-" + format + "/_search", search);
      assertEquals(
          List.of("ant", "bar", "foo", "foo", "zoo", "雨"),
          at(answer, "hits", "hits").getAsJsonArray().asList().stream()
              .map(hit -> at(hit, "sort", 0).getAsString())
              .toList());
      assertEquals(
          json(
              """
              [{key: foo, doc_count: 2}, {key: zoo, doc_count: 2}, {key: ant, doc_count: 1},
               {key: bar, doc_count: 1}, {key: '雨', doc_count: 1}]"""),
          at(answer, "aggregations", "a", "buckets"));
      assertEquals(5, at(answer, "aggregations", "n", "value").getAsInt());
    }
  }

  private static void compareWith(String type, RandomText text) throws IOException {
    List<List<String>> documents =
        text.documents(100, 300).stream()
            .map(values -> values.stream().map(value -> value + "b").toList())
            .toList();
    Index index =
        new Index(
                "standard-" + type,
                "{body: {type: rabinkarp, fields: {peer: {type: " + type + "}}}}")
            .addBodies(documents);
    int hits = 0;
    for (int i = 0; i < 15; i++) {
      String whole = text.pick(text.pick(documents));
      String start = whole.substring(0, whole.offsetByCodePoints(0, 1));
      String first = escape(text.part(documents, 20), "[*?\\\\]");
      String second = escape(text.part(documents, 3), "[*?\\\\]");
      String literal = escape(text.part(documents, 6), "[*?.\\\\]");
      boolean ignoreCase = text.random.nextBoolean();
      String options = "{value: $, case_insensitive: " + ignoreCase + "}";
      String quoted = '"' + escape(whole, "[\\\\]") + '"';
      String word = escape(text.part(documents, 4) + "a", "[^a-zA-Z雨😀]");
      List<String> several = List.of(whole, "ab", text.pick(text.pick(documents)));
      hits += compare(index, "{term: {$: " + options + "}}", whole);
      hits += compare(index, "{terms: {$: $}}", several);
      hits += compare(index, "{match: {$: $}}", whole);
      hits += compare(index, "{prefix: {$: " + options + "}}", start + text.text(1));
      hits += compare(index, "{wildcard: {$: " + options + "}}", "*" + first + "*");
      hits += compare(index, "{wildcard: {$: " + options + "}}", "*" + second + "?a*b");
      hits += compare(index, "{regexp: {$: $}}", ".*" + literal + "(a|B)+.*");
      hits += compare(index, "{regexp: {$: " + options + "}}", "[ab]{1,2}.?");
      // In query_string, OpenSearch matches a wildcard against the n-grams of a wildcard field.
      List<String> strings =
          type.equals("wildcard")
              ? List.of(quoted, word + "*")
              : List.of(quoted, word + "*", "*" + word + "*", "* AND NOT ?" + word + "*");
      for (String query : strings) {
        hits += compare(index, "{query_string: {default_field: $, query: $}}", query);
      }
    }
    assertTrue("the queries must find something", hits > 500);
  }

  private static String escape(String text, String special) {
    return text.replaceAll(special, "\\\\$0");
  }

  private static int compare(Index index, String query, Object value) throws IOException {
    List<Integer> expected = index.ids(query, "body.peer", value);
    assertEquals(query + " " + value, expected, index.ids(query, "body", value));
    return expected.size();
  }

  @Test
  public void seeWholeValues() throws IOException {
    small.assertHits("{term: {body: error}}", 1);
    small.assertHits("{term: {body: ''}}", 3);
    small.assertHits("{terms: {body: ['', x, rror]}}", 3, 4);
    small.assertHits("{prefix: {body: 'a*'}}", 4);
    small.assertHits("{prefix: {body: ''}}", 0, 1, 2, 3, 4);
    small.assertHits("{wildcard: {body: '*'}}", 0, 1, 2, 3, 4);
    small.assertHits("{exists: {field: body}}", 0, 1, 2, 3, 4);
    small.assertHits("{query_string: {query: '_exists_:body'}}", 0, 1, 2, 3, 4);
    small.assertHits("{query_string: {query: '*rror*'}}", 0, 1, 2);
    small.assertHits("{simple_query_string: {query: 'err* | x'}}", 1, 4);
  }

  @Test
  public void termsHasNoClauseLimit() throws IOException {
    List<String> values = IntStream.range(0, 20_000).mapToObj(i -> "Error " + i).toList();
    assertEquals(List.of(2), small.ids("{terms: {body: $}}", values));
  }

  @Test
  public void regexpFollowsItsFlags() throws IOException {
    small.assertHits("{regexp: {body: 'Error <40-45>'}}", 2);
    small.assertHits("{regexp: {body: {value: 'Error <40-45>', flags: NONE}}}");
    small.assertHits(
        "{regexp: {body: {value: '.*rror.*&~(e.*)', flags: 'COMPLEMENT|INTERSECTION'}}}", 0, 2);
  }

  /** In some of these the engine builds a query on raw terms. */
  @Test
  public void queryStringRegexpsAndAnalyzers() throws IOException {
    for (String analyzer : List.of("", ", analyzer: keyword, analyze_wildcard: true")) {
      String query = "{query_string: {_name: mine, query: $" + analyzer + "}}";
      assertEquals(List.of(0, 1), small.ids(query, "body:/.*error.*/"));
      assertEquals(List.of(), small.ids(query, "body:/rro/"));
      assertEquals(List.of(1, 2, 4), small.ids(query, "(/.rror.*/^2 OR x) AND NOT body:*ere"));
      JsonElement regexp = json(query, "body:/an e.*/");
      assertEquals(List.of(0), Index.ranking(small.search("{post_filter: $}", regexp)));
      JsonElement hit = at(small.search("{query: $}", regexp), "hits", "hits", 0);
      assertEquals(json("[mine]"), at(hit, "matched_queries"));
    }
  }

  @Test
  public void haveNoLimitOf32766Bytes() throws IOException {
    String value = "x".repeat(40_000) + "needle";
    Index index =
        new Index("standard-long", "{body: {type: rabinkarp}}")
            .add(Stream.of(value, value + "s").map(body -> json("{body: $}", body)));
    // Elasticsearch's parser refuses such a long term for any field.
    String type = Installation.OPENSEARCH ? "term" : "wildcard";
    assertEquals(List.of(0), index.ids("{$: {body: $}}", type, value));
    index.assertHits("{wildcard: {body: 'x*needle?'}}", 1);
    index.assertHits("{regexp: {body: 'x+needles?'}}", 0, 1);
  }
}
