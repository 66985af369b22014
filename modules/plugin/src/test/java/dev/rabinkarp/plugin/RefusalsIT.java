package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;

import com.google.gson.JsonElement;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.plugin.query.RequestQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.Test;

/** What cannot be answered gets a 400 that says what to do. */
public class RefusalsIT {
  private static Index index;

  @BeforeClass
  public static void createIndex() throws IOException {
    index = new Index("refusals", "{body: {type: rabinkarp}, title: {type: text}}");
    index.addBodies(List.of("one", "two", "three", "four"));
  }

  private static void assertSearch(String search, String words) throws IOException {
    index.assertRefused("POST", "/_search", json(search), words);
  }

  private static void assertQuery(String query, String words, Object... arguments)
      throws IOException {
    index.assertRefused("POST", "/_search", json("{query: " + query + "}", arguments), words);
  }

  private static void assertMapping(String field, String parameters, String words)
      throws IOException {
    String mapping = "{properties: {" + field + ": {type: rabinkarp, " + parameters + "}}}";
    index.assertRefused("PUT", "/_mapping", json(mapping), words);
  }

  @Test
  public void formats() throws IOException {
    assertSearch("{fields: [{field: body, format: x}]}", "remove [format]");
  }

  @Test
  public void aLenientQueryStringDoesNotTurnOurLimitsIntoNoHits() throws IOException {
    String pattern = "?".repeat(RabinKarpQuery.MAX_WILDCARDS + 1);
    assertQuery("{query_string: {query: $}}", "limit", "body:" + pattern);
  }

  @Test
  public void malformedQueries() throws IOException {
    assertQuery("{rabinkarp: {}}", "exactly one field");
    assertQuery("{rabinkarp: {body: a, title: b}}", "exactly one field");
    assertQuery("{rabinkarp: {body: {}}}", "either [value] or [values]");
    assertQuery("{rabinkarp: {body: {value: a, values: [b]}}}", "either [value] or [values]");
    assertQuery("{rabinkarp: {body: {value: null}}}", "[value] to be a string");
    assertQuery("{rabinkarp: {body: 1.50}}", "[value] to be a string");
    assertQuery("{rabinkarp: {body: [a]}}", "[value] to be a string");
    assertQuery("{rabinkarp: {body: {values: a}}}", "[values] to be an array");
    assertQuery("{rabinkarp: {body: {values: [a, {}]}}}", "[values] to be an array");
    assertQuery("{rabinkarp: {body: {value: a, fuzzy: true}}}", "its parameters are");
    assertQuery("{rabinkarp: {body: {value: a, scored: 1}}}", "true or false");
    assertQuery("{rabinkarp: {body: {value: a, boost: -1}}}", "0 or more");
    assertQuery("{rabinkarp: {body: {value: a, boost: high}}}", "[boost] to be a number");
    assertQuery("{rabinkarp: {title: a}}", "as [rabinkarp] and reindex");
    assertQuery("{rabinkarp_passage: {body: text}}", "[min_length]");
    assertQuery("{rabinkarp_passage: {body: {value: a, min_length: 0}}}", "[min_length]");
    assertQuery("{regexp: {body: '(a'}}", "expected ')'");
    String halfAnEmoji = "{\"query\": {\"rabinkarp\": {\"body\": \"\\ud83d\"}}}";
    index.assertRefused("POST", "/_search", halfAnEmoji, "surrogate");
  }

  @Test
  public void malformedMappingsAndDocuments() throws IOException {
    assertMapping("added", "scheme: tiny", "compact");
    assertMapping("added", "tiers: x", "tiers");
    assertMapping("added", "ignore_above: -1", "[ignore_above]");
    assertMapping("added", "analyzer: standard", "unknown parameter [analyzer]");
    assertMapping("added", "normalizer: absent", "[analysis.normalizer]");
    assertMapping("added", "store: perhaps", "true or false");
    assertMapping("body___rabinkarp", "store: true", "rename that field");
    index.assertRefused(
        "PUT", "/_doc/bad", json("{body___rabinkarp: dynamic}"), "rename that field");
    assertMapping("body", "doc_values: false", "[doc_values]");
    index.assertRefused("PUT", "/_doc/bad", json("{body: {an: object}}"), "[body]");
  }

  @Test
  public void queriesPastTheLimits() throws IOException {
    String pattern = "a".repeat(RabinKarpQuery.MAX_PATTERN_LENGTH + 1);
    assertQuery("{rabinkarp: {body: $}}", "limit", pattern);
    String text = "a".repeat(RequestQuery.MAX_PASSAGE_TEXT + 1);
    assertQuery("{rabinkarp_passage: {body: {value: $, min_length: 9}}}", "limit", text);
    List<String> patterns = Collections.nCopies(RequestQuery.MAX_VALUES + 1, "");
    assertQuery("{rabinkarp: {body: {values: $}}}", "limit", patterns);
    String exponential = "[ab]*a[ab]{30}";
    assertQuery("{regexp: {body: $}}", "complex", exponential);
    assertQuery(
        "{regexp: {body: {value: '[ab]*a[ab]{8}', max_determinized_states: 5}}}", "complex");
  }

  /** Many copies of one value pass the limit without a request of that size. */
  @Test
  public void valuePastTheLimit() throws IOException {
    int copies = 1000;
    JsonElement mapping =
        json(
            "{part: {type: rabinkarp, ignore_above: 1, copy_to: $}, body: {type: rabinkarp}}",
            Collections.nCopies(copies, "body"));
    Index large = new Index("refusals-value", mapping.toString());
    JsonElement document = json("{part: $}", "a".repeat(RabinKarpField.MAX_LENGTH / copies + 1));
    large.assertRefused("PUT", "/_doc/9", document, "limit");
    large.add("{part: fits}").assertHits("{rabinkarp: {body: it}}", 0);
  }

  @Test
  public void changeOfScheme() throws IOException {
    for (String change :
        List.of("scheme: compact", "tiers: '3:1'", "block_size: 512", "hash_bits: 9", "seed: 1")) {
      assertMapping("body", change, "reindex into it");
    }
    String same = "{properties: {body: {type: rabinkarp, scheme: default}}}";
    index.rest.ok("PUT", index.path + "/_mapping", json(same));
  }
}
