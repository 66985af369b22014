package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;

public class RefusalIT extends SingleNodeTestCase {
  @Test
  public void whatWouldReadFingerprintsIsRefused() throws Exception {
    String remedy = "copyField";
    for (Client client : List.of(solr, bare)) {
      client.index(Map.of("id", "0", "body", "needle", "lines", List.of("needle", "hay")));
      for (String f : List.of("body", "lines")) {
        for (String query :
            List.of(
                "%:[a TO z]",
                "%:nedle~",
                "{!fuzzy f=%}nedle",
                "{!terms f=%}needle,hay",
                "{!simple qf=%}needle",
                "{!complexphrase}%:needle",
                "{!join from=% to=%}*:*",
                "{!join from=id to=%}*:*",
                "{!func}field(%)")) {
          client.select(query.replace("%", f)).assertRefused(remedy);
        }
        client.select("*:*", "sort", f + " asc").assertRefused(remedy);
        for (String method : List.of("fc", "fcs", "enum", "uif")) {
          client
              .select("*:*", "facet", "true", "facet.field", f, "facet.method", method)
              .assertRefused(remedy);
        }
        client
            .select("*:*", "json.facet", "{f:{type:terms,field:" + f + "}}")
            .assertRefused(remedy);
        client.select("*:*", "stats", "true", "stats.field", f).assertRefused("support");
        client.select("*:*", "terms", "true", "terms.fl", f).assertRefused(remedy);
      }
      client.select("*:*", "group", "true", "group.field", "body").assertRefused("body");
      client.select("*:*", "fq", "{!collapse field=body}").assertRefused("ollaps");
    }
  }

  @Test
  public void solrsOwnToolsStillWork() throws Exception {
    solr.index(Map.of("id", "0", "title", "a title", "body", "needle", "count", 1));
    solr.get("/admin/luke", "show", "schema").json().required("schema");
    solr.get("/admin/luke", "numTerms", "0").json().required("fields");
    assertEquals(Set.of(), solr.hits("{!mlt}0"));
    assertEquals(Set.of("0"), solr.hits("title:titel~", "facet", "true", "facet.field", "count"));
  }

  @Test
  public void malformedQueries() throws Exception {
    solr.select("{!rabinkarp}x").assertRefused("with f");
    solr.select("{!rabinkarp f=absent}x").assertRefused("undefined field");
    solr.select("{!rabinkarp f=title}x").assertRefused("RabinKarpFieldType");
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
            "\"docValues\": false", "doc values",
            "\"analyzer\": {\"tokenizer\": {\"name\": \"standard\"}}", "analyzer");
    for (var type : types.entrySet()) {
      String named = "\"name\": \"t\", \"class\": \"dev.rabinkarp.solr.RabinKarpFieldType\", ";
      solr.post("/schema", "{\"add-field-type\": {" + named + type.getKey() + "}}")
          .assertRefused(type.getValue());
    }
    Map<String, String> fields =
        Map.of(
            "\"stored\": false", "atomic update",
            "\"indexed\": false", "indexed=",
            "\"docValues\": true", "remove docValues",
            "\"termVectors\": true", "remove termVectors");
    for (var field : fields.entrySet()) {
      String named = "\"name\": \"f\", \"type\": \"rabinkarp\", ";
      solr.post("/schema", "{\"add-field\": {" + named + field.getKey() + "}}")
          .assertRefused(field.getValue());
    }
  }
}
