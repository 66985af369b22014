package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;

public class HighlightIT extends SingleNodeTestCase {
  @Test
  public void marksJustTheSubstring() throws Exception {
    String marked = "{body=[İ😀 an e<em>rror</em> here]}";
    for (Client client : List.of(solr, bare)) {
      client.index(Map.of("id", "0", "body", "İ😀 an error here"));
      assertEquals(marked, marks(client, "body:*rror*", "hl.fl", "body"));
      assertEquals(marked, marks(client, "*rror*", "defType", "edismax", "qf", "body"));
    }
    assertEquals(marked, marks(solr, "{!rabinkarp f=body}rror"));
    assertEquals(marked, marks(solr, "{!rabinkarp f=body ignoreCase=true}RROR", "hl.fl", "*"));
    assertEquals(marked, marks(solr, "{!sharedPassage f=body k=4}mirrors"));
    assertEquals(marked, marks(solr, "*:*", "hl.q", "body:*rror*", "hl.fl", "body"));
    assertEquals(marked, marks(solr, "{!rabinkarp f=body}rror", "hl.weightMatches", "false"));
  }

  @Test
  public void marksEachValue() throws Exception {
    solr.index(Map.of("id", "0", "lines", List.of("", "bar", "😀 foo", "baz", "", "bar", "<oo>")));
    // As for any field, Solr pads a short value with empty snippets.
    assertEquals(
        "{lines=[, 😀 f<em>oo</em>, , &lt;<em>oo</em>&gt;]}",
        marks(solr, "{!rabinkarp f=lines}oo", "hl.snippets", "9", "hl.encoder", "html"));
  }

  @Test
  public void aMatchMarksNoOtherText() throws Exception {
    solr.index(Map.of("id", "0", "title", "a long title", "body", "needle", "lines", "other text"));
    assertEquals("{body=[n<em>eed</em>le]}", marks(solr, "body:*eed*", "hl.fl", "*"));
    assertEquals(
        "{body=[n<em>eed</em>le], title=[a <em>long</em> title]}",
        marks(solr, "+body:*eed* +title:long", "hl.fl", "*"));
  }

  @Test
  public void aCoreWithOnlyTheFieldTypeMarksRightly() throws Exception {
    bare.index(Map.of("id", "0", "title", "a long title", "body", "needle"));
    assertEquals(
        "{body=[n<em>eed</em>le], title=[a <em>long</em> title]}",
        marks(bare, "+body:*eed* +title:long", "hl.fl", "*"));
  }

  @Test
  public void standardQueriesMarkLongValues() throws Exception {
    String before = "x".repeat(254);
    solr.index(Map.of("id", "0", "body", before + "needle", "lines", "y".repeat(40_000) + "!"));
    assertEquals(
        "{body=[" + before + "<em>needle</em>]}",
        marks(solr, "*needle", "defType", "edismax", "qf", "body"));
    assertEquals(
        "{body=[<em>" + before + "needle</em>]}",
        marks(solr, "body:" + before + "needle", "hl.fl", "body"));
    assertEquals(
        "{lines=[" + "y".repeat(39_999) + "<em>y!</em>]}", marks(solr, "{!rabinkarp f=lines}y!"));
  }

  @Test
  public void aMatchInACopyMarksTheOriginal() throws Exception {
    solr.index(Map.of("id", "0", "title", "a long title", "body", "some other text"));
    String marked = "{title=[a lo<em>ng ti</em>tle]}";
    assertEquals(marked, marks(solr, "{!rabinkarp f=titleCopy}ng ti", "hl.fl", "*"));
    assertEquals(
        marked,
        marks(solr, "titleCopy:*ng\\ ti*", "hl.fl", "*", "defType", "edismax", "qf", "title"));
  }

  @Test
  public void readsAsFarAsSolrIsTold() throws Exception {
    solr.index(Map.of("id", "0", "body", "Hay. ".repeat(20_000) + "Needle."));
    String query = "{!rabinkarp f=body}eed";
    assertEquals("{}", marks(solr, query));
    assertEquals(
        "{body=[N<em>eed</em>le.]}",
        marks(solr, query, "hl.maxAnalyzedChars", "200000", "hl.fragsize", "1"));
  }

  @Test
  public void otherMethodsAreLeftToOtherFields() throws Exception {
    solr.index(Map.of("id", "0", "title", "a title", "body", "needle"));
    solr.select("{!rabinkarp f=body}eed", "hl", "true", "hl.method", "original")
        .assertRefused("hl.method=unified");
    assertEquals(
        "{title=[a <em>title</em>]}",
        marks(solr, "+title:title +body:*eed*", "hl.method", "original", "hl.fl", "title"));
  }

  static String marks(Client client, String query, String... params) throws Exception {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of("hl", "true"));
    var marks = client.select(query, all.toArray(String[]::new)).json().at("/highlighting/0");
    return String.valueOf(Client.JSON.convertValue(marks, TreeMap.class));
  }
}
