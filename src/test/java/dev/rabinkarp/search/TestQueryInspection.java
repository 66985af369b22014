package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** What a query tells about itself. */
public class TestQueryInspection extends LuceneTestCase {
  public void testGetters() {
    assertTells(new RabinKarpQuery(FIELD, "A*"), QueryKind.CONTAINS, "A*");
    assertTells(RabinKarpQuery.equalTo(FIELD, "A*"), QueryKind.EQUAL_TO, "A*");
    assertTells(RabinKarpQuery.prefix(FIELD, "A*"), QueryKind.PREFIX, "A*");
    assertTells(RabinKarpQuery.suffix(FIELD, "A*"), QueryKind.SUFFIX, "A*");
    assertTells(RabinKarpQuery.wildcard(FIELD, "A*"), QueryKind.WILDCARD, "A*");
    assertTells(RabinKarpQuery.regexp(FIELD, "A*"), QueryKind.REGEXP, "A*");
    List<String> strings = List.of("b", "B", "b", "");
    assertTells(RabinKarpQuery.anyOf(FIELD, strings), QueryKind.ANY_OF, "", "b", "B");
    assertTells(RabinKarpQuery.equalToAny(FIELD, strings), QueryKind.EQUAL_TO_ANY, "", "b", "B");
  }

  private static void assertTells(RabinKarpQuery query, QueryKind kind, String... patterns) {
    for (RabinKarpQuery variant : List.of(query, query.ignoringCase())) {
      RabinKarpQuery copy =
          variant
              .scored()
              .withoutFingerprints()
              .withStatistics(new SearchStatistics())
              .withCancellation(searcher -> () -> {});
      assertEquals(kind, copy.getKind());
      assertEquals(Set.of(patterns), Set.of(copy.getPatterns().toArray()));
      assertEquals(!variant.equals(query), copy.isIgnoringCase());
    }
  }

  public void testAMemberOfASetHasItsOwnKind() throws IOException {
    try (SampleIndex index = SampleIndex.of(TextSource.STOCK_DOC_VALUES, "b")) {
      List<String> strings = List.of("a", "B");
      RabinKarpQuery part = member(index, RabinKarpQuery.anyOf(FIELD, strings).ignoringCase());
      assertEquals(QueryKind.CONTAINS, part.getKind());
      assertEquals(List.of("B"), part.getPatterns());
      assertTrue(part.isIgnoringCase());
      assertEquals(
          QueryKind.EQUAL_TO,
          member(index, RabinKarpQuery.equalToAny(FIELD, strings).ignoringCase()).getKind());
    }
  }

  private static RabinKarpQuery member(SampleIndex index, Query query) throws IOException {
    MatchesIterator each =
        index
            .searcher
            .createWeight(query, ScoreMode.COMPLETE, 1)
            .matches(index.searcher.getLeafContexts().get(0), 0)
            .getMatches(FIELD);
    assertTrue(each.next());
    return (RabinKarpQuery) each.getQuery();
  }

  public void testTheVisitedAutomatonAcceptsTheValuesThatMatch() throws IOException {
    RandomText text = new RandomText(random(), "akK\u212A😀");
    String[] values =
        IntStream.range(0, 150).mapToObj(i -> text.text(i % 6)).toArray(String[]::new);
    try (SampleIndex index = SampleIndex.of(TextSource.BLOCK_DOC_VALUES, values)) {
      for (int round = 0; round < 10; round++) {
        String a = text.text(random().nextInt(3));
        String b = text.text(1);
        for (RabinKarpQuery exact :
            List.of(
                new RabinKarpQuery(FIELD, a),
                RabinKarpQuery.anyOf(FIELD, List.of(a + b, b + a).subList(0, round % 3)),
                RabinKarpQuery.equalToAny(FIELD, List.of(a, b)),
                RabinKarpQuery.equalTo(FIELD, a),
                RabinKarpQuery.prefix(FIELD, a),
                RabinKarpQuery.suffix(FIELD, a),
                RabinKarpQuery.wildcard(FIELD, a),
                RabinKarpQuery.wildcard(FIELD, "?" + a + "?*" + b + "*" + a),
                RabinKarpQuery.regexp(FIELD, ".*" + b + "[^a]" + a),
                RabinKarpQuery.regexp(FIELD, "(" + b + a + ")*" + a + ".*"),
                RabinKarpQuery.regexp(FIELD, "#"))) {
          RabinKarpQuery query = random().nextBoolean() ? exact : exact.ignoringCase();
          ByteRunAutomaton automaton = visit(query);
          assertEquals(
              query.toString(),
              index.search(query),
              IntStream.range(0, values.length)
                  .filter(i -> accepts(automaton, values[i]))
                  .boxed()
                  .toList());
        }
      }
    }
  }

  public void testAnAutomatonIsOfferedOnlyWhereItCanBeBuilt() {
    String wide = new RandomText(random(), "kSßΩж雨😀").text(30);
    String run = "k".repeat(30);
    List<String> each =
        IntStream.range(0, 42).mapToObj(i -> "" + (char) (0x4E00 + 97 * i)).toList();
    assertTrue(accepts(visit(new RabinKarpQuery(FIELD, wide).ignoringCase()), wide));
    assertTrue(accepts(visit(RabinKarpQuery.anyOf(FIELD, each)), "-\u4E00-"));
    String all = String.join("", each).repeat(3).substring(0, 120);
    assertTrue(accepts(visit(RabinKarpQuery.wildcard(FIELD, "*" + all + "*")), all));
    assertTrue(
        accepts(
            visit(RabinKarpQuery.wildcard(FIELD, ("*" + run).repeat(4)).ignoringCase()),
            run.repeat(4)));
    assertTrue(accepts(visit(RabinKarpQuery.regexp(FIELD, ".*a.{9}")), "a123456789"));
    assertTrue(accepts(visit(RabinKarpQuery.regexp(FIELD, ".{4000}")), "雨".repeat(4000)));
    assertNull(visit(new RabinKarpQuery(FIELD, run.repeat(5))));
    assertNull(visit(RabinKarpQuery.wildcard(FIELD, "*a" + "?".repeat(30))));
    assertNull(visit(RabinKarpQuery.anyOf(FIELD, LogLines.random(random(), 100, 9))));
    assertNull(visit(RabinKarpQuery.regexp(FIELD, ".*a.{11}")));
  }

  private static boolean accepts(ByteRunAutomaton automaton, String value) {
    BytesRef bytes = new BytesRef(value);
    return automaton.run(bytes.bytes, 0, bytes.length);
  }

  /** Returns the automaton that the query offers, or null if it is a plain leaf. */
  private static @Nullable ByteRunAutomaton visit(Query query) {
    List<ByteRunAutomaton> told = new ArrayList<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public void consumeTermsMatching(
              Query leaf, String field, Supplier<ByteRunAutomaton> automaton) {
            assertEquals(FIELD, field);
            told.add(automaton.get());
          }

          @Override
          public void visitLeaf(Query leaf) {
            told.add(null);
          }
        });
    assertEquals(1, told.size());
    return told.get(0);
  }
}
