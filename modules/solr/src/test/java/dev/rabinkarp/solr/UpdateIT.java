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
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.NamedThreadFactory;
import org.junit.Test;

public class UpdateIT extends SingleNodeTestCase {
  private static final String BODY = "İ😀 \0 <b>\"é\\\r\n" + "x".repeat(40_000) + "needle";
  private static final List<String> LINES = List.of("", "b\0b", "a", "a", "雨");

  @Test
  public void textComesBackAsItWentIn() throws Exception {
    textComesBackAsItWentIn(solr);
    textComesBackAsItWentIn(bare);
  }

  private static void textComesBackAsItWentIn(Client client) throws Exception {
    client.post("/update", List.of(Map.of("id", "0", "body", BODY, "lines", LINES))).json();
    assertText(client.get("/get", "id", "0").json().get("doc"), LINES);
    client.index();
    assertText(client.get("/get", "id", "0", "fq", "body:*needle").json().get("doc"), LINES);
    for (String fields : List.of("*", "body,lines", "bo*,li*")) {
      assertText(client.select("*:*", "fl", fields).json().at("/response/docs/0"), LINES);
    }
    // Alone, this is a field that Solr would rather read from doc values.
    assertEquals(
        BODY, client.select("*:*", "fl", "body").json().at("/response/docs/0/body").asText());
  }

  @Test
  public void atomicUpdatesKeepTheText() throws Exception {
    atomicUpdatesKeepTheText(solr);
    atomicUpdatesKeepTheText(bare);
  }

  private static void atomicUpdatesKeepTheText(Client client) throws Exception {
    // Solr takes the old document from the index after a commit, and from its log before.
    for (String path : List.of("/update", "/update?commit=true")) {
      client.post(path, List.of(Map.of("id", "0", "body", BODY, "lines", LINES))).json();
      client.post(path, List.of(Map.of("id", "0", "count", Map.of("inc", 1)))).json();
      client.post(path, List.of(Map.of("id", "0", "lines", Map.of("add", "added")))).json();
      client.post(path, List.of(Map.of("id", "0", "lines", Map.of("remove", "雨")))).json();
      client.index();
      assertText(
          client.select("*:*").json().at("/response/docs/0"),
          List.of("", "b\0b", "a", "a", "added"));
      assertEquals(
          Set.of("0"), client.hits("+body:*xneedle +lines:*dde* +everything:*needle -lines:雨"));
    }
    client.index(Map.of("id", "0", "body", Map.of("set", "new")));
    assertEquals(Set.of("0"), client.hits("+body:new +lines:added -everything:*needle*"));
  }

  @Test
  public void aLongUnstoredValueSortsAndExportsWhole() throws Exception {
    solr.index(Map.of("id", "0", "body", BODY + "b"), Map.of("id", "1", "body", BODY + "a"));
    for (String path : List.of("/select", "/export")) {
      JsonNode sorted = solr.get(path, "q", "*:*", "fl", "body", "sort", "body asc").json();
      assertEquals(List.of(BODY + "a", BODY + "b"), sorted.findValuesAsText("body"));
    }
    assertEquals(Set.of("1"), solr.hits("{!term f=body v=$v}", "v", BODY + "a"));
    solr.delete("{!term f=body}" + BODY + "a", "").json();
    assertEquals(Set.of("0"), solr.hits("*:*"));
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
    bare.index(Map.of("id", "0", "colliding", "text"));
    assertFalse(hasFilesOfOurFormat("bare"));
    bare.index(Map.of("id", "1", "lines", List.of("text", "more")));
    assertTrue(hasFilesOfOurFormat("bare"));
    solr.index(Map.of("id", "0", "a_prefix_of_many_letters_x", "text"));
    assertTrue(hasFilesOfOurFormat("docs"));
  }

  @Test
  public void aStringFieldChangedInPlaceAnswersOrAsksForItsDocumentsAgain() throws Exception {
    solr.post("/schema", Map.of("add-field", Map.of("name", "path", "type", "string"))).json();
    solr.index(Map.of("id", "old", "path", "a needle"));
    solr.post("/schema", Map.of("replace-field", Map.of("name", "path", "type", "rabinkarp")))
        .json();
    solr.index(Map.of("id", "new", "path", "the needle"), Map.of("id", "hay", "path", "hay"));
    for (int merged = 0; merged < 2; merged++) {
      assertEquals(Set.of("old", "new"), solr.hits("path:*eed*"));
      assertEquals(Set.of("old", "new"), solr.hits("{!edismax qf=path}*eed*"));
      solr.select("{!rabinkarp f=path}eed").assertRefused("index them again");
      solr.get("/update", "optimize", "true", "maxSegments", "1").json();
    }
    solr.index(Map.of("id", "old", "path", "a needle"));
    assertEquals(Set.of("old", "new"), solr.hits("{!rabinkarp f=path}eed"));
  }

  @Test
  public void longValuesAreRefusedWhereLuceneKeepsOrSortsThem() throws Exception {
    String sorted =
        """
        <indexConfig>
          <mergePolicyFactory class="org.apache.solr.index.SortingMergePolicyFactory">
            <str name="sort">body desc</str>
            <str name="wrapped.prefix">inner</str>
            <str name="inner.class">org.apache.solr.index.TieredMergePolicyFactory</str>
          </mergePolicyFactory>
        </indexConfig>""";
    Path schema = node.configure("sorted", sorted).resolve("conf/managed-schema.xml");
    String field =
        """
        <fieldType name="rabinkarp" class="dev.rabinkarp.solr.RabinKarpStrField"/>
        <field name="body" type="rabinkarp"/>
        <field name="copied" type="rabinkarp" docValuesFormat="Lucene90"/></schema>""";
    Files.writeString(schema, Files.readString(schema).replace("</schema>", field));
    Client client = node.load("sorted");
    for (String name : List.of("body", "copied")) {
      client.post("/update", List.of(Map.of("id", "long", name, BODY))).assertRefused("32766");
    }
    client.index(
        Map.of("id", "0", "body", "a needle", "copied", "a needle"),
        Map.of("id", "1", "body", "hay"));
    client.index(Map.of("id", "2", "body", "by needles", "copied", "by"));
    client.get("/update", "optimize", "true", "maxSegments", "1").json();
    assertEquals(Set.of("0", "2"), client.hits("body:*eed*"));
    assertEquals(Set.of("0"), client.hits("copied:*eed*"));
    assertEquals(List.of("1", "2", "0"), client.select("*:*").json().findValuesAsText("id"));
  }

  /** As Solr's default configuration does, which changes the schema without a reload. */
  @Test
  public void aSchemalessCoreKeepsTheSubFieldAndTheCheckOfDeletes() throws Exception {
    String guessing =
        """
        <updateProcessor name="guess" class="solr.AddSchemaFieldsUpdateProcessorFactory">
          <str name="defaultFieldType">string</str>
        </updateProcessor>
        <updateRequestProcessorChain name="guessing" default="true" processor="guess">
          <processor class="solr.DistributedUpdateProcessorFactory"/>
          <processor class="solr.RunUpdateProcessorFactory"/>
        </updateRequestProcessorChain>""";
    Client client = node.createCore("schemaless", guessing);
    Manual.setUp(client);
    client.index(Map.of("id", "0", "body", "a needle", "unheard", "of"));
    assertTrue(hasFilesOfOurFormat("schemaless"));
    assertEquals(Set.of("0"), client.hits("+body:*eed* +unheard:of"));
    String span = "{!xmlparser}<SpanTerm fieldName='unheard'>of</SpanTerm>";
    client.delete(span, "").assertRefused("nothing was deleted");
  }

  @Test
  public void splittingAndMergingCoresKeepsEitherLayout() throws Exception {
    Client cores = node.client("admin/cores");
    for (String source : List.of("docs", "bare")) {
      RandomDocuments documents = new RandomDocuments(getRandom());
      documents.update(20, node.client(source));
      String target = source + "Half";
      Path conf = Files.createDirectories(node.home().resolve(target).resolve("conf"));
      for (String file : List.of("solrconfig.xml", "managed-schema.xml")) {
        Files.copy(node.home().resolve(source).resolve("conf").resolve(file), conf.resolve(file));
      }
      Client half = node.load(target);
      Path other = node.home().resolve(target).resolve("other");
      cores
          .get("", "action", "SPLIT", "core", source, "path", other + "0", "path", other + "1")
          .json();
      cores
          .get(
              "",
              "action",
              "MERGEINDEXES",
              "core",
              target,
              "indexDir",
              other + "0",
              "indexDir",
              other + "1")
          .json();
      half.index();
      documents.checkStandardQueries(half, 3);
      half.clear();
      cores.get("", "action", "MERGEINDEXES", "core", target, "srcCore", source).json();
      half.index();
      documents.checkStandardQueries(half, 3);
    }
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

  private static boolean hasFilesOfOurFormat(String core) throws Exception {
    // The commit's, since the folder keeps older files for as long as some searcher is open.
    try (Directory index = FSDirectory.open(node.home().resolve(core + "/data/index"))) {
      return SegmentInfos.readLatestCommit(index).files(false).stream()
          .anyMatch(file -> file.contains("_RabinKarp_"));
    }
  }
}
