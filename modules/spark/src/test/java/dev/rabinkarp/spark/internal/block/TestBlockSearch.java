package dev.rabinkarp.spark.internal.block;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.spark.NaiveCuts;
import dev.rabinkarp.spark.RandomCorpus;
import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.cut.TextCutter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** The search without Spark: tiny blocks, any partitioning, hot keys and forced collisions. */
@LuceneTestCase.SuppressFileSystems("*")
public class TestBlockSearch extends LuceneTestCase {
  private Path temporary;
  private int casesWithHotKeys;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    temporary = createTempDir();
  }

  public void testAgainstTheDefinition() throws IOException {
    for (int i = atLeast(600); i > 0; i--) {
      RandomCorpus corpus = new RandomCorpus(random());
      SearchSpec spec = randomSpec(SearchOptions.DEFAULT);
      List<String> reference = reference(corpus, spec);
      List<String> own = corpus.documents(random().nextInt(12), 200);
      List<MarkedText> marks = search(spec, own, reference);
      for (CutRule rule : List.of(CutRule.KEEP_FIRST, CutRule.KEEP_NONE)) {
        assertEquals(
            spec + " " + rule + " " + own + " " + reference,
            NaiveCuts.of(own, reference, spec.k(), spec.scope(), rule.keep()),
            cuts(spec, rule, own, marks, new CutTally()));
      }
    }
    assertTrue(casesWithHotKeys > 20);
  }

  public void testEveryOptionAgreesWithOneMachine() throws IOException {
    for (int i = atLeast(400); i > 0; i--) {
      RandomCorpus corpus = new RandomCorpus(random());
      SearchSpec spec =
          randomSpec(
              SearchOptions.DEFAULT
                  .reading(random().nextBoolean(), random().nextBoolean())
                  .ignoring(corpus.documents(random().nextInt(3), 20), 3 + random().nextInt(20)));
      List<String> reference = reference(corpus, spec);
      List<String> own = corpus.documents(random().nextInt(12), 200);
      CutRule rule =
          new CutRule(
              RandomPicks.randomFrom(random(), CutRule.Keep.values()),
              RandomPicks.randomFrom(random(), CutRule.Snap.values()),
              random().nextInt(30));
      CutTally tally = new CutTally();
      List<List<Integer>> actual = cuts(spec, rule, own, search(spec, own, reference), tally);
      try (Deduplication expected = oneMachine(spec, own, reference).dedupe(spec.k(), rule)) {
        List<List<Integer>> edges = new ArrayList<>();
        expected.forEach(
            cuts ->
                edges.add(
                    cuts.ranges().stream().flatMap(r -> Stream.of(r.start(), r.end())).toList()));
        assertEquals(spec + " " + rule + " " + own + " " + reference, edges, actual);
        assertEquals(expected.coverage().covered(), tally.covered);
        assertEquals(
            expected.totals(),
            new Deduplication.Totals(
                (int) tally.documents,
                tally.characters,
                (int) tally.changed,
                tally.removed,
                (int) tally.dropped,
                tally.droppedCharacters));
      }
    }
  }

  public void testARunOfOneLetterHardlyTravels() throws IOException {
    for (Scope scope : Scope.values()) {
      SearchSpec spec =
          new SearchSpec(SearchOptions.DEFAULT.in(scope), 100, random().nextLong(), -1);
      PlainCluster cluster = new PlainCluster(spec, 8, random());
      cluster.add(List.of("a".repeat(100)), scope == Scope.BETWEEN_CORPORA);
      cluster.add(List.of("a".repeat(2_000_000)), false);
      List<MarkedText> marks = cluster.run(temporary);
      int kept = scope == Scope.WITHIN_DOCUMENTS ? 100 : 0;
      assertArrayEquals(new int[] {kept, 2_000_000}, marks.get(marks.size() - 1).later());
      assertTrue(scope + " sent " + cluster.sentBytes, cluster.sentBytes < 5000);
    }
  }

  /** The spans at the ends of the licence have one key, and differ in every document. */
  public void testNoTaskGetsTheWholeBucketOfALicence() throws IOException {
    String licence = letters(150);
    SearchSpec spec =
        new SearchSpec(SearchOptions.DEFAULT.withMemory(1 << 20), 100, random().nextLong(), -1);
    PlainCluster cluster = new PlainCluster(spec, 32, random());
    for (int i = 0; i < 4; i++) {
      cluster.add(
          Stream.generate(() -> letters(70) + licence + letters(70)).limit(2500).toList(), false);
    }
    List<MarkedText> marks = cluster.run(temporary);
    assertEquals(0, marks.get(0).later().length);
    for (MarkedText marked : marks.subList(1, marks.size())) {
      assertTrue(marked.later()[0] <= 70 && marked.later()[1] >= 220);
    }
    // One bucket would be 100 bytes or more for each document.
    assertTrue("one task got " + cluster.heaviestTask, cluster.heaviestTask < 50L * marks.size());
  }

  public void testUniqueTextSendsOnlyKeys() throws IOException {
    PlainCluster cluster =
        new PlainCluster(
            new SearchSpec(SearchOptions.DEFAULT, 100, random().nextLong(), -1), 4, random());
    cluster.add(List.of(letters(500_000)), false);
    assertEquals(0, cluster.run(temporary).get(0).repeated().length);
    assertTrue("sent " + cluster.sentBytes, cluster.sentBytes < 100_000);
  }

  public void testVerdictsOnOtherTextAreRefused() throws IOException {
    SearchSpec spec = SearchOptions.DEFAULT.at(3);
    List<Letter> verdicts =
        KeyCensus.answer(spec, 0, KeyCensus.ask(block(spec, "abcabc"), 1).iterator());
    expectThrows(
        ChangedInput.class,
        () -> KeyCensus.apply(spec, 0, block(spec, "xyzxyz"), new Inbox(verdicts.iterator())));
  }

  private static KeyedBlock block(SearchSpec spec, String text) {
    return new BlockSplitter(spec, 0, false, List.of(text.getBytes(UTF_8)).iterator()).next();
  }

  private static String letters(int length) {
    return TestUtil.randomSimpleString(random(), length, length);
  }

  private static SearchSpec randomSpec(SearchOptions options) {
    return new SearchSpec(
        new SearchOptions(
            RandomPicks.randomFrom(random(), Scope.values()),
            options.ignoresSpace(),
            options.ignoresCase(),
            options.ignored(),
            1L << TestUtil.nextInt(random(), 11, 18)),
        1 + random().nextInt(random().nextBoolean() ? 8 : 50),
        random().nextLong(),
        random().nextInt(3) == 0 ? random().nextLong() & 0x0103 : -1);
  }

  private static List<String> reference(RandomCorpus corpus, SearchSpec spec) {
    return corpus.documents(spec.scope() == Scope.BETWEEN_CORPORA ? random().nextInt(5) : 0, 200);
  }

  private List<MarkedText> search(SearchSpec spec, List<String> own, List<String> reference)
      throws IOException {
    PlainCluster cluster = new PlainCluster(spec, 1 + random().nextInt(5), random());
    partition(reference, true, cluster);
    partition(own, false, cluster);
    List<MarkedText> marks = cluster.run(temporary);
    casesWithHotKeys += Math.min(1, cluster.rounds);
    assertEquals(own.size(), marks.size());
    return marks;
  }

  private static void partition(List<String> texts, boolean reference, PlainCluster cluster) {
    for (int from = 0, to; from < texts.size(); from = to) {
      to = Math.min(texts.size(), from + random().nextInt(texts.size() + 2));
      cluster.add(texts.subList(from, to), reference);
    }
  }

  private static List<List<Integer>> cuts(
      SearchSpec spec, CutRule rule, List<String> own, List<MarkedText> marks, CutTally tally) {
    TextCutter cutter = TextCutter.of(rule, spec.options().ignoresSpace());
    List<List<Integer>> cuts = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      byte[] text = own.get(i).getBytes(UTF_8);
      cuts.add(Arrays.stream(cutter.cut(text, marks.get(i), tally).offsets(text)).boxed().toList());
    }
    return cuts;
  }

  private static Repeats oneMachine(SearchSpec spec, List<String> own, List<String> reference) {
    SearchOptions options = spec.options();
    Repeats repeats =
        new Repeats(DocumentSource.of(own))
            .withThreads(1)
            .ignoring(options.ignored().texts(), options.ignored().minLength());
    repeats = options.ignoresSpace() ? repeats.ignoringSpace() : repeats;
    repeats = options.ignoresCase() ? repeats.ignoringCase() : repeats;
    return switch (spec.scope()) {
      case ANYWHERE -> repeats;
      case WITHIN_DOCUMENTS -> repeats.withinDocuments();
      case ACROSS_DOCUMENTS -> repeats.acrossDocuments();
      case BETWEEN_CORPORA -> repeats.against(new Repeats(DocumentSource.of(reference)));
    };
  }
}
