package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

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
