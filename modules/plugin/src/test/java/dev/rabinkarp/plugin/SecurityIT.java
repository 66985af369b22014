package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** Under {@link SecuredReader}, the text goes with the field's name, in every layout. */
public class SecurityIT {
  private static final boolean MAKES_SOURCE =
      !(Installation.OPENSEARCH && Installation.VERSION.startsWith("2."));

  private static final List<String> QUERIES =
      List.of(
          "{rabinkarp: {f: secret}}",
          "{rabinkarp: {f: {values: [secret, other], scored: true}}}",
          "{rabinkarp_passage: {f: {value: 'a top secret', min_length: 8}}}",
          "{wildcard: {f: '*sec*'}}",
          "{regexp: {f: 'top.*'}}",
          "{term: {f: {value: 'TOP SECRET', case_insensitive: true}}}",
          "{term: {f: 'top secret'}}",
          "{range: {f: {gt: t}}}",
          "{query_string: {query: 'f:/top.*/', analyzer: keyword}}");

  /** Without {@code _source}, which security filters by itself. */
  private static final List<String> READINGS =
      List.of(
          "highlight: {no_match_size: 99, fields: {f: {}}}",
          "highlight: {fields: {'*': {highlight_query: {rabinkarp: {f: top}}}}}",
          "docvalue_fields: [f]",
          "sort: [f]",
          "aggs: {a: {terms: {field: f}}}");

  private static final List<String> SIBLING_READINGS =
      List.of(
          "docvalue_fields: [f___rabinkarp]",
          "stored_fields: [f___rabinkarp]",
          "highlight: {no_match_size: 99, fields: {f___rabinkarp: {}}}",
          "sort: [{f___rabinkarp: {unmapped_type: keyword}}]",
          "aggs: {a: {terms: {field: f___rabinkarp}}}");

  /** The last has a value so long that sorting and aggregations read the text. */
  private static List<Index> indexes(String rule) throws IOException {
    List<Index> indexes = new ArrayList<>();
    for (String kind : List.of("1", "2", "2-rival-engine", "2-long")) {
      String settings =
          "{number_of_shards: 1, queries.cache.enabled: false, rabinkarp.format: "
              + kind.charAt(0)
              + "}";
      Index index = new Index("secured-" + rule + "-" + kind, settings, "{f: {type: rabinkarp}}");
      indexes.add(
          index.add(
              "{f: 'top secret'}", "{f: " + "a".repeat(kind.contains("long") ? 20_000 : 1) + "}"));
    }
    return indexes;
  }

  @Test
  public void aDeniedFieldIsWithheld() throws IOException {
    assertWithheld("denies");
  }

  @Test
  public void aMaskedFieldIsWithheld() throws IOException {
    assumeTrue("only OpenSearch masks fields", Installation.OPENSEARCH);
    assertWithheld("masks");
  }

  private static void assertWithheld(String rule) throws IOException {
    for (Index index : indexes(rule)) {
      for (String query : QUERIES) {
        assertEquals(index.path + query, List.of(), index.ids(query));
      }
      for (String reading : READINGS) {
        String search = "{_source: false, " + reading + "}";
        boolean readsMasked = rule.equals("masks") && !reading.startsWith("highlight");
        if (readsMasked && (index.path.endsWith("1") || index.path.endsWith("long"))) {
          index.assertRefused("POST", "/_search", json(search), "is masked for this user");
        } else {
          String answer = index.search(search).toString();
          assertFalse(index.path + answer, answer.contains("secret"));
          assertTrue(index.path + answer, !readsMasked || answer.contains("masked"));
        }
      }
      for (String reading : SIBLING_READINGS) {
        JsonElement search = json("{_source: false, " + reading + "}");
        Rest.Response response = index.rest.send("POST", index.path + "/_search", search);
        assertFalse(index.path + response, response.body().contains("secret"));
      }
      if (!index.path.endsWith("1")) {
        JsonElement sibling = json("{regexp: {f___rabinkarp: '.*'}}");
        index.assertRefused("POST", "/_search", json("{query: $}", sibling), "fingerprints");
        index.assertRefused(
            "POST", "/_search", json("{aggs: {a: {filter: $}}}", sibling), "fingerprints");
        index.assertRefused("POST", "/_explain/0", json("{query: $}", sibling), "fingerprints");
      }
    }
    if (MAKES_SOURCE) {
      String source = madeSource(rule);
      assertFalse(source, source.contains("secret"));
    }
  }

  @Test
  public void aGrantedFieldWorks() throws IOException {
    for (Index index : indexes("grants")) {
      for (String query : QUERIES) {
        index.assertHits(query, 0);
      }
      for (String reading : READINGS) {
        String answer = index.search("{_source: false, " + reading + "}").toString();
        assertTrue(index.path + answer, answer.contains("secret"));
      }
    }
    if (MAKES_SOURCE) {
      assertEquals(json("{f: 'top secret'}").toString(), madeSource("grants"));
    }
  }

  @Test
  public void aFilterOfDocumentsSeesWholeValues() throws IOException {
    for (Index index : indexes("filters")) {
      index.assertHits("{rabinkarp: {f: ''}}", 1);
      assertEquals(404, index.rest.send("GET", index.path + "/_doc/0", null).status());
    }
  }

  private static String madeSource(String rule) throws IOException {
    String mode =
        Installation.OPENSEARCH
            ? "{derived_source.enabled: true}"
            : "{mapping.source.mode: synthetic}";
    Index index = new Index("secured-" + rule + "-source", mode, "{f: {type: rabinkarp}}");
    return String.valueOf(
        at(index.add("{f: 'top secret'}").search("{}"), "hits", "hits", 0, "_source"));
  }
}
