package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;

public class RepeatsIT extends SingleNodeTestCase {
  @Before
  public void index() throws Exception {
    solr.index(
        Map.of("id", "a", "lines", List.of("😀", "1hello2"), "count", 1),
        Map.of("id", "gone", "lines", "1hello2"),
        // So few are deleted that no merge follows, which could change the order of documents.
        Map.of("id", "x"),
        Map.of("id", "y"),
        Map.of("id", "z"));
    solr.index(
        Map.of("id", "b", "lines", "3hello4", "count", 1),
        Map.of("id", "c", "lines", "5hello6<\"b\">x-<\"b\">x", "count", 2));
    solr.post("/update?commit=true", Map.of("delete", "gone")).json();
  }

  @Test
  public void listsPassagesOfLiveDocuments() throws Exception {
    assertEquals("2: <\"b\">x 2 c@7 c@14, hello 3 a@4 b@1 c@1", passages());
  }

  @Test
  public void capsKeepTheTrueCounts() throws Exception {
    assertEquals("2: <\"b\">x 2 c@7", passages("rows", "1", "places", "1"));
    assertEquals("2: ", passages("rows", "0"));
  }

  @Test
  public void optionsNarrowTheSearch() throws Exception {
    assertEquals("1: hello 3 a@4 b@1 c@1", passages("scope", "across"));
    assertEquals("1: <\"b\">x 2 c@7 c@14", passages("scope", "within"));
    assertEquals("1: <\"b\">x 2 c@7 c@14", passages("ignore", "ell"));
    assertEquals("1: hello 2 a@4 b@1", passages("fq", "-count:2"));
    assertEquals("0: ", passages("fq", "count:1", "fq", "{!rabinkarp f=lines}o4"));
    assertEquals("1: hello 2 a@4 b@1", passages("fq", "{!frange u=1 cache=false}count"));
  }

  @Test
  public void badRequests() throws Exception {
    solr.get("/repeats", "k", "5").assertRefused("with f");
    solr.get("/repeats", "f", "title", "k", "5").assertRefused("RabinKarpStrField");
    solr.get("/repeats", "f", "lines").assertRefused("parameter: k");
    solr.get("/repeats", "f", "lines", "k", "0").assertRefused("k must");
    request("rows", "-1").assertRefused("rows");
    request("rows", "100000", "places", "100000").assertRefused("at most");
    request("scope", "all").assertRefused("across");
    request("fq", "count:(").assertRefused("Cannot parse");
    request("shards", "other").assertRefused("distrib=false");
    request("timeAllowed", "0").assertRefused("more time");
    request("timeAllowed", "0", "fq", "lines:*e*").assertRefused("more time");
  }

  private static Client.Reply request(String... params) throws Exception {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of("f", "lines", "k", "5"));
    return solr.get("/repeats", all.toArray(String[]::new));
  }

  /** Returns the number of passages, and of each the text, count and places. */
  private static String passages(String... params) throws Exception {
    JsonNode reply = request(params).json();
    List<String> passages = new ArrayList<>();
    for (JsonNode passage : reply.get("passages")) {
      StringBuilder line = new StringBuilder(passage.get("text").asText());
      line.append(' ').append(passage.get("count"));
      for (JsonNode place : passage.get("places")) {
        line.append(' ').append(place.get("id").asText()).append('@').append(place.get("start"));
      }
      passages.add(line.toString());
    }
    return reply.get("numFound") + ": " + String.join(", ", passages);
  }
}
