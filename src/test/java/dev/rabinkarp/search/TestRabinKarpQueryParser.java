package dev.rabinkarp.search;

import java.util.List;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class TestRabinKarpQueryParser extends LuceneTestCase {
  private final RabinKarpQueryParser parser =
      new RabinKarpQueryParser("body", new StandardAnalyzer(), "body", "path");

  private static RabinKarpQuery body(String pattern) {
    return new RabinKarpQuery("body", pattern);
  }

  private static Query join(Occur occur, Query... clauses) {
    BooleanQuery.Builder builder = new BooleanQuery.Builder();
    for (Query clause : clauses) {
      builder.add(clause, occur);
    }
    return builder.build();
  }

  public void testTermsAndPhrasesAreLiteral() throws ParseException {
    assertEquals(body("Foo.Bar"), parser.parse("Foo.Bar"));
    assertEquals(body(" a,  *b? "), parser.parse("\" a,  *b? \""));
    assertEquals(body("say \"\\"), parser.parse("\"say \\\"\\\\\""));
    assertEquals(body("a b*"), parser.parse("a\\ b\\*"));
    assertEquals(new RabinKarpQuery("path", "/usr"), parser.parse("path:\\/usr"));
    assertEquals(body("X"), new RabinKarpQueryParser("body", new StandardAnalyzer()).parse("X"));
  }

  public void testWildcardsAndRegexps() throws ParseException {
    assertEquals(RabinKarpQuery.prefix("body", "A*b"), parser.parse("A\\*b*"));
    assertEquals(RabinKarpQuery.wildcard("body", "*A\\ ?*"), parser.parse("*A\\ ?*"));
    assertEquals(RabinKarpQuery.regexp("body", ".*A [0-9]+"), parser.parse("/.*A [0-9]+/"));
    assertEquals(RabinKarpQuery.wildcard("path", "*"), parser.parse("path:*"));
    assertEquals(RabinKarpQuery.wildcard("path", "*"), parser.parse("path:[* TO *]"));
    parser.setIgnoreCase(true);
    parser.setScored(true);
    assertEquals(RabinKarpQuery.prefix("body", "a").ignoringCase().scored(), parser.parse("a*"));
  }

  public void testOperatorsAndBoosts() throws ParseException {
    for (boolean split : new boolean[] {false, true}) {
      parser.setSplitOnWhitespace(split);
      parser.setDefaultOperator(QueryParser.Operator.OR);
      assertEquals(
          join(Occur.SHOULD, body("a b"), body("é c"), body("d\\"), body("e")),
          parser.parse("a\\ b  \\u00e9\\u0020c\td\\\\ e"));
      Query title = join(Occur.SHOULD, term("x"), term("y"));
      assertEquals(
          join(Occur.MUST, title, new BoostQuery(body("z"), 2)),
          parser.parse("title:(X y) AND z^2"));
      parser.setDefaultOperator(QueryParser.Operator.AND);
      assertEquals(
          join(Occur.MUST, body("a"), body("b"), body("c d"), body("e"), body("f")),
          parser.parse("a b \"c d\" e f"));
    }
  }

  private static Query term(String text) {
    return new TermQuery(new Term("title", text));
  }

  public void testOtherFieldsBehaveAsAlways() throws ParseException {
    QueryParser ours = new RabinKarpQueryParser("title", new StandardAnalyzer(), "body");
    QueryParser classic = new QueryParser("title", new StandardAnalyzer());
    for (String input :
        List.of(
            "Two Words", "\"a b\"~3 -c^2", "Pre* w?ld /r.*/", "fuzz~1 [a TO b]", "*:*", "x:y")) {
      assertEquals(classic.parse(input), ours.parse(input));
    }
    expectThrows(ParseException.class, () -> ours.parse("*leading"));
  }

  public void testAnyStringSurvivesEscaping() throws ParseException {
    List<String> parts =
        List.of(
            "AND", "OR", "NOT", "TO", "&&", "||", "\\u", "\\", " ", "\n", "\u3000", "\0", "\uFFFF");
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder();
      for (int left = random().nextInt(4); left > 0; left--) {
        switch (random().nextInt(3)) {
          case 0 -> text.append(parts.get(random().nextInt(parts.size())));
          case 1 -> text.append((char) random().nextInt(0x80));
          default -> text.append(TestUtil.randomUnicodeString(random(), 3));
        }
      }
      Query expected = body(text.toString());
      String escaped = RabinKarpQueryParser.escape(text.toString());
      assertEquals(expected, parser.parse(escaped));
      assertEquals(expected, parser.parse("body:" + escaped));
      assertEquals(
          join(Occur.SHOULD, expected, body("x"), expected),
          parser.parse(escaped + " x " + escaped));
    }
  }

  public void testRangesAndFuzzyTerms() throws ParseException {
    assertEquals(
        RabinKarpQuery.range("body", "A b", "c", true, false), parser.parse("[\"A b\" TO c}"));
    assertEquals(
        RabinKarpQuery.range("path", null, "C", true, true), parser.parse("path:{* TO C]"));
    assertEquals(RabinKarpQuery.fuzzy("body", "Roam", 2), parser.parse("Roam~"));
    parser.setFuzzyPrefixLength(2);
    parser.setIgnoreCase(true);
    assertEquals(
        RabinKarpQuery.fuzzy("body", "a b", 1, 2, Integer.MAX_VALUE, true).ignoringCase(),
        parser.parse("a\\ b~1"));
  }

  public void testRefusalsNameTheCause() throws ParseException {
    assertRefused("slop", "\"a b\"~2");
    assertRefused("invalid regular expression", "/a(/");
    assertRefused("too complex", "/.*a.{30}/");
    assertRefused("boost", "a^" + "9".repeat(40));
    assertRefused("expected ')'", "title:/(a/");
    assertRefused("Determinizing", "title:/.*a.{30}/");
    assertRefused("surrogate", "\\ud800");
    assertRefused("nested too deeply", "(".repeat(100_000));
    assertEquals(body("fine"), parser.parse("fine"));
  }

  private void assertRefused(String cause, String input) {
    String message = expectThrows(ParseException.class, () -> parser.parse(input)).getMessage();
    assertTrue(message, message.contains(cause));
  }
}
