package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.lucene.util.NamedThreadFactory;
import org.junit.Test;

public class UpdateIT extends SingleNodeTestCase {
  private static final String BODY = "İ😀 \0 <b>\"é\\\r\n" + "x".repeat(40_000) + "needle";
  private static final List<String> LINES = List.of("", "b\0b", "a", "a", "雨");

  @Test
  public void textComesBackAsItWentIn() throws Exception {
    solr.post("/update", List.of(Map.of("id", "0", "body", BODY, "lines", LINES))).json();
    assertText(solr.get("/get", "id", "0").json().get("doc"), LINES);
    solr.index();
    assertText(solr.get("/get", "id", "0", "fq", "body:*needle").json().get("doc"), LINES);
    for (String fields : List.of("*", "body,lines", "bo*,li*", "*,everything")) {
      assertText(solr.select("*:*", "fl", fields).json().at("/response/docs/0"), LINES);
    }
    // Alone, this is a field that Solr would rather read from doc values.
    assertEquals(
        BODY, solr.select("*:*", "fl", "body").json().at("/response/docs/0/body").asText());
  }

  @Test
  public void atomicUpdatesKeepTheText() throws Exception {
    // Solr takes the old document from the index after a commit, and from its log before.
    for (String path : List.of("/update", "/update?commit=true")) {
      solr.post(path, List.of(Map.of("id", "0", "body", BODY, "lines", LINES))).json();
      solr.post(path, List.of(Map.of("id", "0", "count", Map.of("inc", 1)))).json();
      solr.post(path, List.of(Map.of("id", "0", "lines", Map.of("add", "added")))).json();
      solr.post(path, List.of(Map.of("id", "0", "lines", Map.of("remove", "雨")))).json();
      solr.index();
      assertText(
          solr.select("*:*").json().at("/response/docs/0"), List.of("", "b\0b", "a", "a", "added"));
      assertEquals(
          Set.of("0"), solr.hits("+body:*xneedle +lines:*dde* +everything:*needle -lines:雨"));
    }
    solr.index(Map.of("id", "0", "body", Map.of("set", "new")));
    assertEquals(Set.of("0"), solr.hits("+body:new +lines:added -everything:*needle*"));
  }

  private static void assertText(JsonNode document, List<String> lines) {
    assertEquals(BODY, document.get("body").asText());
    assertEquals(Client.JSON.valueToTree(lines), document.get("lines"));
    assertFalse(document.has("everything"));
  }

  @Test
  public void valuesStayWithTheirNestedDocument() throws Exception {
    solr.index(
        Map.of(
            "id", "parent",
            "lines", List.of("p1", "p2"),
            "parts",
                List.of(
                    Map.of("id", "a", "lines", List.of("a1", "a2")),
                    Map.of("id", "b", "lines", List.of("b1")))));
    assertEquals(Set.of("parent"), solr.hits("lines:p*"));
    assertEquals(Set.of("a"), solr.hits("lines:a*"));
    assertEquals(Set.of("parent", "a"), solr.hits("lines:*2"));
    assertEquals(Set.of("parent"), solr.hits("{!parent which=id:parent}lines:b*"));
  }

  /** The server's threads take turns at good documents and at ones that fail after our fields. */
  @Test
  public void rejectedDocumentsLeaveNothingInOthers() throws Exception {
    List<Callable<Void>> writers = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String id = "d" + i;
      writers.add(
          () -> {
            solr.post("/update", "[{\"id\":\"bad\",\"lines\":[\"lost\",\"lost\"],\"count\":\"x\"}]")
                .assertRefused("count");
            solr.post("/update", List.of(Map.of("id", id, "lines", List.of(id, "kept")))).json();
            solr.get("/get", "id", id).json();
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(4, new NamedThreadFactory("writer"));
    try {
      for (Future<Void> writer : threads.invokeAll(writers)) {
        writer.get();
      }
    } finally {
      threads.shutdown();
    }
    solr.index();
    assertEquals(Set.of(), solr.hits("lines:lost everything:lost"));
    assertEquals(100, solr.hits("+lines:kept +everything:kept").size());
    for (int i = 0; i < 100; i++) {
      assertEquals(Set.of("d" + i), solr.hits("lines:d" + i));
    }
  }

  @Test
  public void theTextIsInOurFormatUnlessTheTypeNamesAnother() throws Exception {
    solr.index(Map.of("id", "0", "colliding", "text"));
    assertFalse(hasFilesOfOurFormat());
    solr.index(Map.of("id", "1", "lines", List.of("text", "more")));
    assertTrue(hasFilesOfOurFormat());
  }

  @Test
  public void oldDocumentsAnswerAfterAChangeOfSchemeAndFormat() throws Exception {
    String type = "{\"name\": \"changing\", \"class\": \"dev.rabinkarp.solr.RabinKarpFieldType\"";
    bare.post("/schema", "{\"add-field-type\": " + type + "}}").json();
    bare.post("/schema", Map.of("add-field", Map.of("name", "notes", "type", "changing"))).json();
    bare.index(Map.of("id", "old", "notes", "the needle in the haystack"));
    String changes =
        ", \"scheme\": \"compact\", \"seed\": \"7\", \"docValuesFormat\": \"Lucene90\"";
    bare.post("/schema", "{\"replace-field-type\": " + type + changes + "}}").json();
    bare.index(Map.of("id", "new", "notes", "a needle in the haystack"));
    bare.get("/update", "optimize", "true", "maxSegments", "1").json();
    assertEquals(Set.of("old", "new"), bare.hits("notes:*needle\\ in\\ the\\ haystack*"));
  }

  private static boolean hasFilesOfOurFormat() throws Exception {
    try (Stream<Path> files = Files.list(node.home().resolve("docs/data/index"))) {
      return files.anyMatch(file -> file.getFileName().toString().contains("_RabinKarp_"));
    }
  }
}
