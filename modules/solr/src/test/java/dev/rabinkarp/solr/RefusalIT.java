package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

public class RefusalIT extends SingleNodeTestCase {
  @Test
  public void aFieldWithoutSortedValuesNamesTheRemedy() throws Exception {
    bare.index(Map.of("id", "0", "body", "needle", "lines", List.of("needle", "hay")));
    for (String f : List.of("body", "lines")) {
      bare.select("*:*", "sort", f + " asc").assertRefused("RabinKarpStrField");
      bare.select("*:*", "facet", "true", "facet.field", f).assertRefused("RabinKarpStrField");
      bare.delete("{!raw f=" + f + "}needle", "").assertRefused("RabinKarpStrField");
    }
  }

  @Test
  public void solrsOwnToolsStillWork() throws Exception {
    for (Client client : List.of(solr, bare)) {
      client.index(Map.of("id", "0", "title", "a title", "body", "needle", "count", 1));
      client.get("/admin/luke", "show", "schema").json().required("schema");
      client.get("/admin/luke", "numTerms", "0").json().required("fields");
      client.get("/admin/segments", "fieldInfo", "true").json().required("segments");
      assertEquals(
          Set.of("0"), client.hits("title:titel~", "facet", "true", "facet.field", "count"));
    }
  }

  @Test
  public void theSubFieldStaysOutOfSight() throws Exception {
    solr.index(Map.of("id", "0", "a_prefix_of_many_letters_x", "needle"));
    assertEquals(Set.of("0"), solr.hits("a_prefix_of_many_letters_x:*eed*"));
    assertFalse(solr.select("*:*", "fl", "*").body().contains("___"));
    assertFalse(solr.read("/schema").json().required("schema").toString().contains("___"));
    assertFalse(
        Files.readString(node.home().resolve("docs/conf/managed-schema.xml")).contains("___"));
    solr.select("body___rabinkarp:x").assertRefused("internal");
    solr.post("/update", List.of(Map.of("id", "1", "body___rabinkarp", "x")))
        .assertRefused("internal");
  }

  @Test
  public void malformedQueries() throws Exception {
    solr.select("{!rabinkarp}x").assertRefused("with f");
    solr.select("{!rabinkarp f=absent}x").assertRefused("undefined field");
    solr.select("{!rabinkarp f=title}x").assertRefused("RabinKarpStrField");
    solr.select("{!rabinkarp f=body ignorecase=true}x").assertRefused("ignoreCase");
    solr.select("{!rabinkarp f=body scored=maybe}x").assertRefused("maybe");
    solr.select("{!rabinkarp f=body v=$absent}").assertRefused("no text");
    solr.select("{!rabinkarp f=body separator=''}x").assertRefused("separator");
    solr.select("{!rabinkarp f=body v='\\ud83d'}").assertRefused("surrogate");
    solr.select("{!sharedPassage f=body}x").assertRefused("parameter: k");
    solr.select("{!sharedPassage f=body k=0}x").assertRefused("1 or more");
    solr.select("{!sharedPassage f=body k=3 v=$p}", "p", "a", "p", "b").assertRefused("one text");
    solr.select("body:/a(/").assertRefused("invalid regular expression");
  }

  @Test
  public void edismaxDropsNoClauseThatWeRefuse() throws Exception {
    String nested =
        "{!edismax qf=title uf='* _query_'}+title:z +_query_:\"{!rabinkarp f=body typo=1}x\"";
    solr.select(nested).assertRefused("unknown option typo");
    solr.select("*:*", "fq", nested).assertRefused("unknown option typo");
    solr.get("/repeats", "f", "body", "k", "5", "fq", nested).assertRefused("unknown option typo");
  }

  @Test
  public void pastTheLimits() throws Exception {
    solr.select("{!rabinkarp f=body}" + "x".repeat(10_000_001)).assertRefused("10000000");
    solr.select("{!sharedPassage f=body k=9}" + "x".repeat(1_000_001)).assertRefused("in parts");
    solr.select("body:" + "a*?".repeat(5_001)).assertRefused("wildcards");
    solr.select("body:/.*a.{40}b[cd]{1,40}e.*/").assertRefused("complex");
  }

  @Test
  public void aSearchThatRunsOutOfTimeIsNotCached() throws Exception {
    solr.index(Map.of("id", "0", "body", "ab".repeat(500_000) + "a"));
    String filter = "body:/(ab)*a/";
    JsonNode late = solr.select("*:*", "fq", filter, "timeAllowed", "0").json();
    assertTrue(late.toString(), late.at("/responseHeader/partialResults").asBoolean());
    assertEquals(Set.of("0"), solr.hits("*:*", "fq", filter, "fl", "id"));
  }

  @Test
  public void malformedSchemas() throws Exception {
    Map<String, String> types =
        Map.of(
            "\"scheme\": \"tiny\"", "tiny",
            "\"blockSize\": \"-1\"", "-1",
            "\"blocksize\": \"64\"", "blocksize",
            "\"analyzer\": {\"tokenizer\": {\"name\": \"standard\"}}", "analyzer");
    for (var type : types.entrySet()) {
      addType("RabinKarpStrField", type.getKey()).assertRefused(type.getValue());
      addType("RabinKarpFieldType", type.getKey()).assertRefused(type.getValue());
    }
    addType("RabinKarpStrField", "\"docValuesFormat\": \"Lucene90\"").assertRefused("remove");
    addType("RabinKarpFieldType", "\"docValues\": false").assertRefused("doc values");
    for (Client client : List.of(solr, bare)) {
      addField(client, "indexed", false).assertRefused("indexed=");
      addField(client, "termVectors", true).assertRefused("remove termVectors");
    }
    addField(solr, "omitNorms", false).assertRefused("remove omitNorms");
    addField(bare, "stored", false).assertRefused("atomic update");
    addField(bare, "docValues", true).assertRefused("remove docValues");
  }

  private static Client.Reply addType(String className, String attribute) throws Exception {
    String named = "\"name\": \"t\", \"class\": \"dev.rabinkarp.solr." + className + "\", ";
    return solr.post("/schema", "{\"add-field-type\": {" + named + attribute + "}}");
  }

  private static Client.Reply addField(Client client, String property, boolean value)
      throws Exception {
    return client.post(
        "/schema", Map.of("add-field", Map.of("name", "f", "type", "rabinkarp", property, value)));
  }
}
