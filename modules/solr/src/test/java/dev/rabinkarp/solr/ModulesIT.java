package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.Test;

/** A node with one of Solr's modules, for which Solr replaces the class loader of SOLR_HOME/lib. */
public class ModulesIT {
  private static final String MOVE = "Move the jar to server/solr-webapp/webapp/WEB-INF/lib";

  @Test
  public void fieldsAreRefusedUntilTheJarIsBesideSolrsOwn() throws Exception {
    try (SolrNode node = new SolrNode("modules", "-Dsolr.modules=any")) {
      Path lib = Files.createDirectories(node.home().resolve("modules/any/lib"));
      new JarOutputStream(Files.newOutputStream(lib.resolve("any.jar")), new Manifest()).close();
      node.start();
      node.awaitStart();
      Client core = node.createCore("docs", "");
      core.post("/schema", field("body", "RabinKarpStrField", Map.of())).assertRefused(MOVE);
      core.post("/schema", field("old", "RabinKarpFieldType", Map.of())).assertRefused(MOVE);
      Map<String, String> lucenes = Map.of("docValuesFormat", "Lucene90");
      core.post("/schema", field("plain", "RabinKarpFieldType", lucenes)).json();
      core.index(Map.of("id", "1", "plain", "an error here"));
      assertEquals(Set.of("1"), core.hits("plain:*rror*"));

      node.close();
      assertTrue(Files.readString(node.log()).contains("RegisteredFormats"));
      node.moveJarToWebapp();
      node.start();
      node.awaitStart();
      core.post("/schema", field("body", "RabinKarpStrField", Map.of())).json();
      core.post("/schema", field("old", "RabinKarpFieldType", Map.of())).json();
      core.index(Map.of("id", "2", "body", "mirror", "old", "terror"));
      assertEquals(Set.of("2"), core.hits("+body:*rror* +old:*rror*"));
      assertEquals(Set.of("1"), core.hits("plain:*rror*"));
    }
  }

  private static Map<String, Object> field(String name, String type, Map<String, String> options) {
    Map<String, String> attributes = new HashMap<>(options);
    attributes.put("name", name);
    attributes.put("class", "dev.rabinkarp.solr." + type);
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("add-field-type", attributes);
    commands.put("add-field", Map.of("name", name, "type", name));
    return commands;
  }
}
