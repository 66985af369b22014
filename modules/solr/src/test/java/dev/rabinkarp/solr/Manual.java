package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Runs the commands of docs/solr.md. A JSON block shows a part of what the command before it
 * prints.
 */
final class Manual {
  static final Path ROOT = Path.of(System.getProperty("tests.root")).normalize();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|json)\n(.*?)^```$");

  private static final Pattern POST = Pattern.compile("\"\\$SOLR(/\\w+)\"[^\n]* -d '([^']*)'");

  private Manual() {}

  /** Sends the requests of "Set up", without needing curl. */
  static void setUp(Client client) throws Exception {
    List<MatchResult> posts = POST.matcher(section("Set up")).results().toList();
    assertFalse(posts.isEmpty());
    for (MatchResult post : posts) {
      client.post(post.group(1), post.group(2)).json();
    }
  }

  static boolean hasCurl() throws InterruptedException {
    try {
      ProcessBuilder curl = new ProcessBuilder("curl", "--version");
      return curl.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException e) {
      assertNotEquals("CI must install curl", "true", System.getenv("CI"));
      return false;
    }
  }

  private static String section(String heading) throws IOException {
    return sections().stream().filter(s -> s.startsWith(heading + "\n")).findFirst().orElseThrow();
  }

  private static List<String> sections() throws IOException {
    return List.of(Files.readString(ROOT.resolve("docs/solr.md")).split("(?m)^## ", -1));
  }

  /** Returns the headings of the sections that have commands, in order. */
  static List<String> headings() throws IOException {
    List<String> headings = new ArrayList<>();
    for (String section : sections()) {
      if (BLOCK.matcher(section).find()) {
        headings.add(section.lines().findFirst().orElseThrow());
      }
    }
    return headings;
  }

  /** Runs a section's commands against a core or collection. */
  static void run(String heading, Client client) throws Exception {
    run(heading, Map.of("SOLR", client.url()));
  }

  static void run(String heading, Map<String, String> environment) throws Exception {
    List<MatchResult> blocks = BLOCK.matcher(section(heading)).results().toList();
    assertFalse(heading + " has no commands", blocks.isEmpty());
    String output = "";
    for (MatchResult block : blocks) {
      if (block.group(1).equals("sh")) {
        output = shell(block.group(2), environment);
      } else {
        JsonNode shown = Client.JSON.readTree(block.group(2));
        assertTrue(shown + " is not in " + output, isPart(shown, Client.JSON.readTree(output)));
      }
    }
  }

  private static String shell(String script, Map<String, String> environment) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("bash", "-euc", script);
    builder.environment().putAll(environment);
    builder.environment().put("no_proxy", "127.0.0.1");
    Process process = builder.directory(ROOT.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(script + output, 0, process.waitFor());
    // curl exits with 0 whatever the status.
    assertFalse(script + output, output.contains("\"error\":"));
    return output;
  }

  private static boolean isPart(JsonNode part, JsonNode whole) {
    return part.isObject()
        ? part.properties().stream().allMatch(e -> isPart(e.getValue(), whole.path(e.getKey())))
        : part.equals(whole);
  }
}
