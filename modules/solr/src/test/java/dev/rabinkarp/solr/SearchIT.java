package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

public class SearchIT extends SingleNodeTestCase {
  @Test
  public void theManualIsRightWhetherOrNotSolrconfigNamesAHighlighter() throws Exception {
    assumeTrue("the manual's commands need curl", Manual.hasCurl());
    String highlighter =
        """
        <searchComponent name="highlight" class="solr.HighlightComponent">
          <highlighting>
            <formatter name="stars" default="true" class="solr.highlight.HtmlFormatter">
              <lst name="defaults"><str name="hl.simple.pre">*</str></lst>
            </formatter>
          </highlighting>
        </searchComponent>""";
    Client named = node.createCore("named", highlighter);
    List<String> headings = Manual.headings();
    for (Client client : List.of(node.createCore("unnamed", ""), named)) {
      for (String heading : headings.subList(headings.indexOf("Set up"), headings.size())) {
        Manual.run(heading, client);
      }
      client.index(Map.of("id", "0", "title", "a long title", "body", "needle"));
      assertEquals(
          "{body=[n<em>eed</em>le]}", HighlightIT.marks(client, "body:*eed*", "hl.fl", "*"));
    }
    assertEquals(
        "{title=[a *long</em> title]}",
        HighlightIT.marks(named, "title:long", "hl.fl", "title", "hl.method", "original"));
  }

  @Test
  public void hitsAreTheOraclesBeforeAndAfterMerging() throws Exception {
    RandomDocuments corpus = new RandomDocuments(getRandom());
    for (int segment = 0; segment < 3; segment++) {
      corpus.update(30, solr, bare);
    }
    corpus.checkOurQueries(solr, 15);
    corpus.checkStandardQueries(solr, 10);
    corpus.checkStandardQueries(bare, 10);
    solr.get("/update", "optimize", "true", "maxSegments", "1").json();
    corpus.checkOurQueries(solr, 10);
  }

  @Test
  public void scoresFollowOccurrences() throws Exception {
    solr.index(Map.of("id", "once", "body", "ab cd ef"), Map.of("id", "often", "body", "ab ab ab"));
    JsonNode scored =
        solr.select("{!rabinkarp f=body scored=true}ab", "fl", "id,score", "debug", "true").json();
    assertEquals("often", scored.at("/response/docs/0/id").asText());
    assertTrue(
        scored.at("/response/docs/0/score").asDouble()
            > scored.at("/response/docs/1/score").asDouble());
    JsonNode constant = solr.select("{!rabinkarp f=body}ab", "fl", "score").json();
    assertEquals("[{\"score\":1.0},{\"score\":1.0}]", constant.at("/response/docs").toString());
  }

  @Test
  public void cachesTellOptionsApart() throws Exception {
    solr.index(Map.of("id", "0", "body", "Abc"), Map.of("id", "1", "body", "abc"));
    assertEquals(Set.of("1"), solr.hits("*:*", "fq", "{!rabinkarp f=body}abc"));
    assertEquals(
        Set.of("0", "1"), solr.hits("*:*", "fq", "{!rabinkarp f=body ignoreCase=true}abc"));
  }

  @Test
  public void asTheDefaultParserItTakesAnyTextAsText() throws Exception {
    solr.index(Map.of("id", "0", "body", "a {!lucene}*:* b"), Map.of("id", "1", "body", "c"));
    assertEquals(Set.of("0"), solr.hits("{!lucene}*:*", "defType", "rabinkarp", "df", "body"));
  }

  @Test
  public void longValuesLongPatternsAndManyPatterns() throws Exception {
    String text = randomAsciiLettersOfLength(50_000);
    solr.index(
        Map.of("id", "0", "body", text + "!"),
        Map.of("id", "1", "body", text + "?"),
        Map.of("id", "2", "body", "x id-26042; y"));
    assertEquals(Set.of("0"), solr.hits("{!rabinkarp f=body}" + text + "!"));
    assertEquals(Set.of("1"), solr.hits("body:*" + text.substring(1) + "\\?*"));
    String ids =
        IntStream.range(0, 27_000).mapToObj(i -> "id-" + i + ";").collect(Collectors.joining(","));
    assertEquals(Set.of("2"), solr.hits("{!rabinkarp f=body separator=,}" + ids));
  }

  @Test
  public void combinesWithOtherQueries() throws Exception {
    solr.index(
        Map.of("id", "0", "title", "red", "body", "needle"),
        Map.of("id", "1", "title", "green", "body", "needles"),
        Map.of("id", "2", "title", "red", "body", "hay"));
    assertEquals(Set.of("0"), solr.hits("title:r?d AND body:*eed*"));
    assertEquals(Set.of("1"), solr.hits("title:/g.*/ body:*eed*", "q.op", "AND"));
    assertEquals(Set.of("2"), solr.hits("-body:*eed*"));
    assertEquals(Set.of("0"), solr.hits("+title:red +{!rabinkarp f=body v=eed}"));
    assertEquals(Set.of("0", "1"), solr.hits("*eed*", "df", "body"));
    assertEquals(Set.of("0", "1", "2"), solr.hits("body:[* TO *]"));
    // Solr turns this many terms in a filter into one query for a set.
    assertEquals(Set.of("2"), solr.hits("*:*", "fq", "body:(" + "eed ".repeat(20) + "hay)"));
    JsonNode facets =
        solr.select("*:*", "facet", "true", "facet.query", "{!rabinkarp f=body key=n}eed").json();
    assertEquals(2, facets.at("/facet_counts/facet_queries/n").asInt());
    solr.post("/update?commit=true", Map.of("delete", Map.of("query", "body:*dles*"))).json();
    solr.post("/update?commit=true", Map.of("delete", Map.of("query", "{!rabinkarp f=body}ay")))
        .json();
    assertEquals(Set.of("0"), solr.hits("*:*"));
  }
}
