package dev.rabinkarp.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.Test;

public class TestSparkRepeats extends SparkTestCase {
  private static Dataset<Row> scattered(List<String> texts) {
    return rows(spark(), texts).repartition(between(1, 5));
  }

  private static List<String> texts(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.<String>getAs("text")).toList();
  }

  private static List<List<Integer>> edges(SparkCuts cuts) {
    return cuts.annotate("cuts").collectAsList().stream()
        .map(
            row ->
                row.<Row>getList(2).stream()
                    .flatMap(r -> Stream.of(r.getInt(0), r.getInt(1)))
                    .toList())
        .toList();
  }

  @Test
  public void everyScopeMeetsTheDefinition() {
    for (Scope scope : Scope.values()) {
      RandomCorpus corpus = new RandomCorpus(getRandom());
      List<String> reference = corpus.documents(scope == Scope.BETWEEN_CORPORA ? 20 : 0, 300);
      List<String> own = corpus.documents(60, 300);
      int k = between(4, 40);
      CutRule rule = randomBoolean() ? CutRule.KEEP_FIRST : CutRule.KEEP_NONE;
      SparkRepeats repeats = new SparkRepeats(scattered(own), "text", "id");
      repeats =
          switch (scope) {
            case ANYWHERE -> repeats;
            case WITHIN_DOCUMENTS -> repeats.withinDocuments();
            case ACROSS_DOCUMENTS -> repeats.acrossDocuments();
            case BETWEEN_CORPORA -> repeats.against(scattered(reference), "text");
          };
      try (SparkCuts cuts = repeats.dedupe(k, rule)) {
        assertEquals(NaiveCuts.of(own, reference, k, scope, rule.keep()), edges(cuts));
      }
    }
  }

  /** The footer is hot at this memory, so the search takes several rounds. */
  @Test
  public void optionsTextAndSummaryAgreeWithOneMachine() throws IOException {
    String footer = randomAsciiLettersOfLength(30) + " \n " + randomAsciiLettersOfLength(30);
    List<String> texts = new ArrayList<>(new RandomCorpus(getRandom()).documents(50, 300));
    Stream.generate(() -> randomAsciiLettersOfLengthBetween(0, 40) + "\n" + footer)
        .limit(4000)
        .forEach(texts::add);
    List<String> ignored = List.of(footer.substring(50));
    CutRule rule = CutRule.KEEP_FIRST.snappedTo(CutRule.Snap.WORDS).withMinLeft(35);
    Repeats one =
        new Repeats(DocumentSource.of(texts)).ignoringSpace().ignoringCase().ignoring(ignored, 9);
    SparkRepeats many =
        new SparkRepeats(scattered(texts), "text", "id")
            .ignoringSpace()
            .ignoringCase()
            .ignoring(ignored, 9)
            .withMemory(1 << 20);
    try (Deduplication expected = one.dedupe(24, rule);
        SparkCuts actual = many.dedupe(24, rule)) {
      List<String> left = new ArrayList<>();
      expected.forEach(
          cuts ->
              left.addAll(cuts.dropped() ? List.of() : List.of(cuts.apply(texts.get(cuts.doc())))));
      assertEquals(left, texts(actual.apply()));
      Deduplication.Totals t = expected.totals();
      assertEquals(
          new SparkCuts.Totals(
              t.documents(),
              t.characters(),
              expected.coverage().covered(),
              t.changed(),
              t.removed(),
              t.dropped(),
              t.droppedCharacters(),
              0,
              0),
          actual.totals());
      assertEquals(
          expected.costliest(20).stream()
              .map(cut -> new SparkCuts.Cut(cut.text(), cut.length(), cut.count()))
              .toList(),
          actual.costliest(20));
    }
  }

  @Test
  public void otherColumnsAndUnreadRowsStayAsTheyAre() {
    Dataset<Row> rows =
        spark()
            .sql(
                """
                select named_struct('n', n) as key, text, 1.50 as `a.b`, date'2020-02-29' as day,
                  map('k', array(named_struct('s', cast(x'ff' as string)))) as nested
                from values (1, 'abcdef'), (2, null), (3, cast(x'61626364ff' as string)), (4, 'xabcdy')
                  as t(n, text)""");
    try (SparkCuts cuts =
        new SparkRepeats(rows, "text", "key.n", "a.b").dedupe(4, CutRule.KEEP_FIRST)) {
      assertEquals(new SparkCuts.Totals(2, 12, 8, 1, 4, 0, 0, 2, 0), cuts.totals());
      assertEquals(rows.schema(), cuts.apply().schema());
      assertEquals(
          List.of(
              "[616263646566,FF,1.50,2020-02-29]",
              "[null,FF,1.50,2020-02-29]",
              "[61626364FF,FF,1.50,2020-02-29]",
              "[7879,FF,1.50,2020-02-29]"),
          cuts
              .apply()
              .selectExpr("hex(text)", "hex(nested['k'][0].s)", "`a.b`", "day")
              .collectAsList()
              .stream()
              .map(Row::toString)
              .toList());
      assertRefused("already", () -> cuts.annotate("TEXT"));
    }
  }

  /** Java's old date classes lack some days, and Scala's maps keep no order. */
  @Test
  public void valuesThatARowCannotHoldStayAsTheyAre() {
    Dataset<Row> rows =
        spark()
            .sql(
                """
                select id, 'abcabc' as text, date'1582-10-10' as day,
                  array(timestamp'1582-10-10 01:02:03.000004') as times,
                  str_to_map('h:1,g:2,f:3,e:4,d:5,c:6,b:7,a:8') as entries, null as nothing,
                  parse_json('{"a": [1]}') as tree
                from range(2)""");
    String others = "cast(struct(day, times, entries, nothing, tree) as string) as text";
    try (SparkCuts cuts =
        new SparkRepeats(rows, "text", "id").dedupe(3, CutRule.KEEP_FIRST.withMinLeft(0))) {
      assertEquals(List.of("abc", ""), texts(cuts.apply()));
      assertEquals(texts(rows.selectExpr(others)), texts(cuts.apply().selectExpr(others)));
      assertEquals(texts(rows.selectExpr(others)), texts(cuts.annotate("at").selectExpr(others)));
      assertEquals(2, cuts.costliest(1_000_000_000).size());
    }
  }

  @Test
  public void noRowsGiveNoRows() {
    try (SparkCuts cuts = new SparkRepeats(rows(spark(), List.of()), "text", "id").coverage(5)) {
      assertEquals(List.of(), texts(cuts.apply()));
      assertEquals(new SparkCuts.Totals(0, 0, 0, 0, 0, 0, 0, 0, 0), cuts.totals());
    }
  }

  @Test
  public void badColumnsAndOrdersAreNamed() {
    Dataset<Row> rows = rows(spark(), Arrays.asList("same", "same"));
    assertRefused("the columns are id, text", () -> new SparkRepeats(rows, "body", "id"));
    assertRefused("no column \"url\"", () -> new SparkRepeats(rows, "text", "url"));
    assertRefused("is int", () -> new SparkRepeats(rows, "id", "id"));
    assertRefused("give the order", () -> new SparkRepeats(rows, "text"));
    assertRefused("k must be", () -> new SparkRepeats(rows, "text", "id").coverage(0));
    assertRefused(
        "tie: 2 of the rows have text = same",
        () -> new SparkRepeats(rows, "text", "text").coverage(2));
    Dataset<Row> nulls = rows(spark(), Arrays.asList("a", null));
    assertRefused("has a null", () -> new SparkRepeats(nulls, "text", "text").coverage(2));
  }

  @Test
  public void textThatChangesBetweenPassesIsAnError() {
    Dataset<Row> fickle =
        spark()
            .range(0, 3, 1, 1)
            .selectExpr("id", "reflect('java.lang.System', 'nanoTime') as text");
    SparkException e =
        assertThrows(
            SparkException.class, () -> new SparkRepeats(fickle, "text", "id").coverage(2));
    assertTrue(e.getMessage(), e.getMessage().contains("the input changed"));
  }
}
