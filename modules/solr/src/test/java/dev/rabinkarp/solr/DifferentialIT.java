package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.ValueSourceParser;
import org.junit.BeforeClass;
import org.junit.Test;

/** Our types beside a {@code StrField}, on one node. */
public class DifferentialIT extends SingleNodeTestCase {
  private static Client strings;

  @BeforeClass
  public static void createStrings() throws Exception {
    strings = Differential.setUp(node.createCore("strings", ""), Differential.STRING);
  }

  @Test
  public void aSubstringFieldAnswersAsAStringField() throws Exception {
    Client ours = Differential.setUp(node.createCore("substrings", ""), Differential.SUBSTRING);
    compare(new Differential(strings, ours, Differential.Rule.SAME));
  }

  @Test
  public void aFieldOfFingerprintTermsAnswersSoOrRefuses() throws Exception {
    Client ours = node.createCore("fingerprints", "");
    Differential.setUp(ours, Differential.FINGERPRINT_TERMS);
    compare(new Differential(strings, ours, Differential.Rule.SAME_OR_REFUSED));
  }

  private static void compare(Differential differential) throws Exception {
    differential.index(getRandom());
    differential.compareReads();
    differential.sampling(getRandom()).compareDeletes();
  }

  @Test
  public void theRoutesTakeEveryParserFunctionAndWriter() throws Exception {
    StringBuilder routes = new StringBuilder();
    for (String file : List.of("queries.txt", "requests.txt", "scored-requests.txt")) {
      routes.append(String.join("\n", Differential.routes(file))).append('\n');
    }
    Set<String> missing = new TreeSet<>();
    for (String parser : QParserPlugin.standardPlugins.keySet()) {
      require("{!" + parser, routes, missing);
    }
    for (String function : ValueSourceParser.standardValueSourceParsers.keySet()) {
      require(function.replace("agg_", "") + "(", routes, missing);
    }
    for (String writer : SolrCore.DEFAULT_RESPONSE_WRITERS.keySet()) {
      require("wt=" + writer, routes, missing);
    }
    assertEquals(
        new TreeSet<>(List.of(String.join(" ", Differential.routes("exempt.txt")).split(" ", -1))),
        missing);
  }

  private static void require(String name, CharSequence routes, Set<String> missing) {
    String end = name.endsWith("(") ? "" : "(?!\\w)";
    String start = name.startsWith("{") ? "" : "(?<!\\w)";
    if (!Pattern.compile(start + Pattern.quote(name) + end).matcher(routes).find()) {
      missing.add(name);
    }
  }
}
