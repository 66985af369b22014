package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assume.assumeFalse;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.Test;

/** Runs the curl commands of the manual, and compares what they print with what it shows. */
public class DocsIT {
  private final Cluster cluster = Cluster.shared();
  private final Rest rest = cluster.rest();

  @BeforeClass
  public static void needCurl() throws Exception {
    if (System.getenv("CI") == null) {
      String found = Commands.run(new ProcessBuilder("bash", "-c", "command -v curl || true"));
      assumeFalse("needs curl", found.isBlank());
    }
  }

  @Test
  public void enginePageAndReference() throws Exception {
    run(Installation.ENGINE);
    run("rest-api");
    rest.ok("DELETE", "/logs", null);
  }

  @Test
  public void migration() throws Exception {
    run("migrating");
    rest.ok("DELETE", "/events-1,events-2", null);
  }

  private void run(String page) throws Exception {
    List<DocPage.Step> steps = DocPage.steps(page, "curl");
    assertFalse(page, steps.isEmpty());
    for (DocPage.Step step : steps) {
      String script = step.script().replace("localhost:9200", rest.address());
      if (!Installation.OPENSEARCH) {
        // Elasticsearch's test server lacks the wildcard field.
        script = script.replace("\"type\": \"wildcard\"", "\"type\": \"keyword\"");
      }
      if (script.contains("/_reindex") && !Installation.MODULES.contains("reindex")) {
        copyDocuments(json(script.substring(script.indexOf('{'), script.lastIndexOf('}') + 1)));
        continue;
      }
      ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script);
      shell.environment().put("no_proxy", "*");
      String output = Commands.run(shell);
      assertFalse(script + output, output.contains("\"error\":"));
      if (step.output() != null) {
        assertEquals(script, json(step.output()), json(output));
      }
    }
  }

  /** Stands in for a reindex request on the test servers that lack that module. */
  private void copyDocuments(JsonElement reindex) throws IOException {
    String from = at(reindex, "source", "index").getAsString();
    String to = at(reindex, "dest", "index").getAsString();
    JsonElement all = rest.ok("GET", "/" + from + "/_search", null);
    for (JsonElement hit : at(all, "hits", "hits").getAsJsonArray()) {
      String id = at(hit, "_id").getAsString();
      rest.ok("PUT", "/" + to + "/_doc/" + id + "?refresh=true", at(hit, "_source"));
    }
  }
}
