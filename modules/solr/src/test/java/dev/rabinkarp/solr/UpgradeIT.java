package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * Cores that the jar of 1.0.0 wrote, set up as its manual said. Each has a delete in its
 * transaction log that closes the writer under that jar. {@code upgrade/make-cores} tells what is
 * in them.
 */
public class UpgradeIT extends SingleNodeTestCase {
  @BeforeClass
  public static void unzipCores() throws Exception {
    unzip(SolrNode.RESOURCES.resolve("upgrade/cores-1.0.0.zip"), node.home());
  }

  /** Loads a core, and waits for Solr to replay its log, which adds the document "logged". */
  private static Client load(String core) throws Exception {
    Client old = node.load(core);
    for (int attempt = 0; attempt < 600 && old.hits("id:logged").isEmpty(); attempt++) {
      TimeUnit.MILLISECONDS.sleep(100);
    }
    return old;
  }

  @Test
  public void aLoggedDeleteThatCannotRunIsSkipped() throws Exception {
    Client old = load("join");
    old.index(Map.of("id", "new", "body", "new"));
    assertEquals(Set.of("apple", "pear", "long", "poisoned", "logged", "new"), old.hits("*:*"));
  }

  @Test
  public void anOldCoreComesUpAnswersAndTakesUpdates() throws Exception {
    Client old = load("regexp");
    // The logged delete has taken "poisoned".
    assertEquals(Set.of("apple", "pear", "long", "logged"), old.hits("*:*"));
    assertAnswers(old);

    old.index(Map.of("id", "new", "body", "a new needle", "lines", List.of("x", "y")));
    old.index(Map.of("id", "apple", "lines", Map.of("add", "added")));
    assertEquals(Set.of("long", "new"), old.hits("{!rabinkarp f=body}needle"));
    assertEquals(Set.of("apple", "new"), old.hits("lines:*dde* lines:y"));
    old.delete("{!edismax qf=title}+title:fruit -body:aple~1", "").assertRefused("fingerprints");
    old.delete("body:*new\\ needle*", "").json();
    old.get("/update", "optimize", "true", "maxSegments", "1").json();
    node.client("admin/cores").get("", "action", "RELOAD", "core", "regexp").json();
    assertAnswers(old);

    old.delete("{!edismax qf=title}+title:fruit +body:[ap TO b]", "").json();
    assertEquals(Set.of("pear", "long", "logged"), old.hits("*:*"));
  }

  @Test
  public void anOldCoreKeepsItsOwnReaderFactory() throws Exception {
    Path copies = SolrNode.emptyFolder("copies");
    unzip(SolrNode.RESOURCES.resolve("upgrade/cores-1.0.0.zip"), copies);
    Path folder = Files.move(copies.resolve("regexp"), node.home().resolve("hiding"));
    Path config = folder.resolve("conf/solrconfig.xml");
    String factory =
        """
        <indexReaderFactory class="dev.rabinkarp.solr.HidingReaderFactory">
          <str name="hide">title</str>
        </indexReaderFactory></config>""";
    Files.writeString(config, Files.readString(config).replace("</config>", factory));
    Client old = load("hiding");
    assertAnswers(old);
    assertEquals(Set.of(), old.hits("title:fruit"));

    old.index(Map.of("id", "new", "body", "plum"));
    old.delete("-body:aple~1", "").assertRefused("fingerprints");
    JsonNode wrapped = old.read("/config").json().at("/config/indexReaderFactory/wrapped");
    assertEquals("title", wrapped.path("hide").asText());
    old.post("/config", Map.of("set-property", Map.of("query.filterCache.size", 32))).json();
    assertEquals(Set.of("new"), old.hits("body:plun~1"));
    assertEquals(Set.of(), old.hits("title:fruit"));
    assertAnswers(old);

    // A split copies the fingerprints, and not the values that a search sees.
    Path whole = Files.createDirectories(node.home().resolve("whole/conf"));
    Files.copy(folder.resolve("conf/managed-schema.xml"), whole.resolve("managed-schema.xml"));
    Files.copy(SolrNode.RESOURCES.resolve("conf/solrconfig.xml"), whole.resolve("solrconfig.xml"));
    Client target = node.load("whole");
    node.client("admin/cores")
        .get("", "action", "SPLIT", "core", "hiding", "targetCore", "whole")
        .json();
    target.index();
    assertEquals(Set.of("long"), target.hits("body:*needle*"));
  }

  private static void assertAnswers(Client old) throws Exception {
    assertEquals(Set.of("long"), old.hits("{!rabinkarp f=body ignoreCase=true}NEEDLE"));
    assertEquals(Set.of("long"), old.hits("{!sharedPassage f=body k=8}a hay needle"));
    assertEquals(Set.of("apple", "logged"), old.hits("lines:*ee*"));
    assertEquals(Set.of("pear"), old.hits("copy:*ear"));
    for (String query :
        List.of("body:[ap TO b]", "body:aple~1", "{!raw f=body}apple", "{!surround}body:app*")) {
      assertEquals(query, Set.of("apple"), old.hits(query));
    }
    assertEquals("body\n\"a,b\\c\"\n", old.select("id:logged", "fl", "body", "wt", "csv").body());
    assertEquals(
        "[\"a<em>pp</em>le\"]",
        old.select("{!rabinkarp f=body}pp", "hl", "true").json().at("/highlighting/apple/body")
            + "");
    assertEquals(1, old.get("/repeats", "f", "lines", "k", "5").json().get("numFound").asInt());
    old.select("*:*", "facet", "true", "facet.field", "lines").assertRefused("RabinKarpStrField");
    for (String function : List.of("ord(lines)", "rord($f)", "joindf(body,id)")) {
      old.select("*:*", "fl", "v:" + function, "f", "lines").assertRefused("RabinKarpStrField");
      old.select("{!func}" + function, "f", "lines").assertRefused("RabinKarpStrField");
    }
    old.select("{!hash_range f=body l=0 u=9}").assertRefused("RabinKarpStrField");
    assertEquals(old.hits("*:*"), old.hits("{!hash_range f=id l=-2147483648 u=2147483647}"));
    assertEquals(Set.of("logged"), old.hits("{!frange l=1 u=1}ord(id)"));
  }

  private static void unzip(Path zip, Path folder) throws Exception {
    try (FileSystem archive = FileSystems.newFileSystem(zip);
        Stream<Path> files = Files.walk(archive.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = folder.resolve(file.toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }
}
