package dev.rabinkarp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;

import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.search.RabinKarpQueryParser;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;

/** Any text gives a query or a ParseException, and once escaped, a search for that very text. */
public final class QueryParserFuzzer {
  private static final Analyzer ANALYZER = new StandardAnalyzer();

  private QueryParserFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws ParseException {
    String text = new String(input, UTF_8);
    Query literal = new RabinKarpQuery("f", text);
    String escaped = RabinKarpQueryParser.escape(text);
    for (boolean split : new boolean[] {false, true}) {
      RabinKarpQueryParser parser = new RabinKarpQueryParser("f", ANALYZER);
      parser.setSplitOnWhitespace(split);
      try {
        assertNotNull(parser.parse(text).toString());
      } catch (ParseException refusal) {
        assertNotNull(refusal.getMessage());
      }
      // The same parser goes on, so that any state that the text left behind shows.
      assertEquals(literal, parser.parse(escaped));
      assertEquals(literal, parser.parse("f:" + escaped));
      assertEquals(
          new BooleanQuery.Builder().add(literal, Occur.SHOULD).add(literal, Occur.SHOULD).build(),
          parser.parse(escaped + " " + escaped));
    }
  }
}
