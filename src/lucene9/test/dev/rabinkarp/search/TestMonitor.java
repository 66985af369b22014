package dev.rabinkarp.search;

import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.monitor.HighlightsMatch;
import org.apache.lucene.monitor.Monitor;
import org.apache.lucene.monitor.MonitorQuery;
import org.apache.lucene.monitor.MultiMatchingQueries;
import org.apache.lucene.monitor.QueryMatch;
import org.apache.lucene.monitor.ScoringMatch;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Monitor puts one document into a MemoryIndex, and a batch into an ordinary one. */
public class TestMonitor extends LuceneTestCase {
  private static final Map<String, Query> QUERIES =
      Map.of(
          "literal", new RabinKarpQuery("body", "k FULL").ignoringCase().scored(),
          "anyOf", RabinKarpQuery.anyOf("body", List.of("sda", "/dev/sd", "nvme")),
          "wildcard", RabinKarpQuery.wildcard("body", "disk*sd?1"),
          "regexp", RabinKarpQuery.regexp("body", ".*[0-9]{3} ms.*"),
          "equalTo", RabinKarpQuery.equalTo("body", "ok"));

  private static Document document(String... values) {
    Document document = new Document();
    document.add(new RabinKarpField("body", List.of(values), Field.Store.NO));
    return document;
  }

  private static Set<String> ids(Iterable<? extends QueryMatch> matches) {
    Set<String> ids = new TreeSet<>();
    matches.forEach(match -> ids.add(match.getQueryId()));
    return ids;
  }

  public void testMatchesScoresAndHighlights() throws IOException {
    try (Monitor monitor = new Monitor(new StandardAnalyzer())) {
      for (Map.Entry<String, Query> entry : QUERIES.entrySet()) {
        monitor.register(new MonitorQuery(entry.getKey(), entry.getValue()));
      }
      Document[] batch = {
        document("disk full: /dev/sda1"), document("took 250 ms", "ok"), document("disk", " full")
      };
      List<Set<String>> expected =
          List.of(Set.of("literal", "anyOf", "wildcard"), Set.of("regexp", "equalTo"), Set.of());
      MultiMatchingQueries<QueryMatch> together = monitor.match(batch, QueryMatch.SIMPLE_MATCHER);
      assertEquals(Map.of(), together.getErrors());
      for (int i = 0; i < batch.length; i++) {
        assertEquals(expected.get(i), ids(together.getMatches(i)));
        assertEquals(
            expected.get(i), ids(monitor.match(batch[i], QueryMatch.SIMPLE_MATCHER).getMatches()));
      }
      assertEquals(
          List.of("11-18", "16-19"),
          monitor.match(batch[0], HighlightsMatch.MATCHER).matches("anyOf").getHits("body").stream()
              .map(hit -> hit.startOffset + "-" + hit.endOffset)
              .toList());
      float score =
          monitor.match(batch[0], ScoringMatch.DEFAULT_MATCHER).matches("literal").getScore();
      assertEquals(1 / 2.2, score, 1e-6);
    }
  }
}
