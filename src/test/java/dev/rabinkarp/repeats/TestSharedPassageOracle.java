package dev.rabinkarp.repeats;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.repeats.internal.shared.GivenText;
import dev.rabinkarp.repeats.internal.shared.Strategy;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.tests.search.QueryUtils;

/** Compares shared passages and common substrings on random indexes with brute force. */
public class TestSharedPassageOracle extends EverySourceTestCase {
  public TestSharedPassageOracle(TextSource source) {
    super(source);
  }

  private static List<Hit> coverage(List<String> values, String text, int k) {
    BitSet covered = new BitSet();
    int origin = 0;
    for (String value : values) {
      int[] codePoints = value.codePoints().toArray();
      for (int i = 0, at = origin;
          i + k <= codePoints.length;
          at += Character.charCount(codePoints[i++])) {
        String gram = new String(codePoints, i, k);
        if (text.contains(gram)) {
          covered.set(at, at + gram.length());
        }
      }
      origin += value.length() + 1;
    }
    List<Hit> hits = new ArrayList<>();
    for (int at = covered.nextSetBit(0);
        at >= 0;
        at = covered.nextSetBit(covered.nextClearBit(at))) {
      hits.add(new Hit(at, covered.nextClearBit(at)));
    }
    return hits;
  }

  private static void check(SampleIndex index, String text, int k, Strategy strategy)
      throws IOException {
    SharedPassageQuery query =
        new SharedPassageQuery(FIELD, new GivenText(text, k), strategy, null);
    index.check(query, values -> coverage(values, text, k));
    for (ScoreDoc hit : index.searcher.search(query, index.documents.size()).scoreDocs) {
      List<String> values = index.documents.get(index.id(hit.doc));
      String joined = String.join("|", values);
      int covered =
          coverage(values, text, k).stream()
              .mapToInt(range -> joined.codePointCount(range.start(), range.end()))
              .sum();
      assertEquals(query.toString(), covered, hit.score, 0);
    }
  }

  private static String patchwork(RandomText random, List<List<String>> documents) {
    StringBuilder text = new StringBuilder();
    for (int parts = random().nextInt(8); parts > 0; parts--) {
      text.append(random.pattern(documents)).append(random.text(random().nextInt(20)));
    }
    return text.toString();
  }

  private static Strategy randomStrategy() {
    return random().nextInt(3) > 0
        ? Strategy.PROBE
        : RandomPicks.randomFrom(random(), Strategy.values());
  }

  public void testRandomIndexes() throws IOException {
    for (int round = atLeast(6); round > 0; round--) {
      RandomText random = new RandomText(random());
      List<List<String>> documents = random.documents(1 + random().nextInt(20), 1000);
      try (SampleIndex index = SampleIndex.randomized(source, documents)) {
        for (int i = 0; i < 12; i++) {
          check(
              index,
              patchwork(random, documents),
              1 + random().nextInt(4 << random().nextInt(6)),
              randomStrategy());
        }
        if (round % 5 == 0 && index.deleted.isEmpty()) {
          QueryUtils.check(
              random(),
              new SharedPassageQuery(
                  FIELD, new GivenText(patchwork(random, documents), 17), randomStrategy(), null),
              index.searcher);
        }
      }
    }
  }

  /** Each document has another k-gram of the text and no more, at another place in its blocks. */
  public void testEveryGramAtEveryPadding() throws IOException {
    int[] text = new RandomText(random(), "abcdefgKkſé雨😀").text(200).codePoints().toArray();
    for (int k : new int[] {3, 16, 17 + random().nextInt(50), 100}) {
      List<List<String>> documents = new ArrayList<>();
      for (int start = 0; start + k <= text.length; start++) {
        documents.add(
            List.of(
                ".".repeat(random().nextInt(130))
                    + new String(text, start, k)
                    + ",".repeat(random().nextInt(3) * 70)));
      }
      FingerprintScheme scheme = FingerprintScheme.DEFAULT.withBlockSize(32);
      try (SampleIndex index = new SampleIndex(source, List.of(scheme), documents, false)) {
        String whole = new String(text, 0, text.length);
        assertEquals(
            documents.size(),
            index.searcher.count(
                new SharedPassageQuery(FIELD, new GivenText(whole, k), Strategy.PROBE, null)));
        assertEquals(
            0,
            index.searcher.count(
                new SharedPassageQuery(FIELD, new GivenText(whole, k + 1), Strategy.PROBE, null)));
      }
    }
  }

  /** Texts that take many chunks to read, with passages of all sizes across their borders. */
  public void testLongDocuments() throws IOException {
    RandomText random = new RandomText(random(), "abcdefghij雨😀");
    int[] text = random.text(1500).codePoints().toArray();
    StringBuilder document = new StringBuilder();
    while (document.length() < 30_000) {
      int length = random().nextInt(1 << random().nextInt(11));
      document.append(new String(text, random().nextInt(text.length - length), length));
      document.append("-".repeat(random().nextInt(1 << random().nextInt(12))));
    }
    try (SampleIndex index = SampleIndex.of(source, document.toString())) {
      for (int k : new int[] {5, 40, 400}) {
        check(index, new String(text, 0, text.length), k, randomStrategy());
      }
    }
  }

  public void testLongestCommonSubstring() throws IOException {
    for (int round = atLeast(3); round > 0; round--) {
      RandomText random = new RandomText(random());
      List<List<String>> documents = random.documents(1 + random().nextInt(20), 600);
      try (SampleIndex index = SampleIndex.randomized(source, documents)) {
        for (int i = 0; i < 10; i++) {
          String text = i == 0 ? "~" : patchwork(random, documents);
          assertEquals(
              longest(index, text),
              new CommonSubstringFinder(
                      index.searcher.getIndexReader(), FIELD, text, randomStrategy())
                  .find());
        }
      }
    }
  }

  private static Optional<CommonSubstring> longest(SampleIndex index, String text) {
    Optional<CommonSubstring> best = Optional.empty();
    int length = 1;
    for (int doc = 0; doc < index.searcher.getIndexReader().maxDoc(); doc++) {
      if (index.deleted.contains(index.id(doc))) {
        continue;
      }
      int at = 0;
      for (String value : index.documents.get(index.id(doc))) {
        int[] codePoints = value.codePoints().toArray();
        for (int i = 0; i < codePoints.length; at += Character.charCount(codePoints[i++])) {
          for (;
              i + length <= codePoints.length && text.contains(new String(codePoints, i, length));
              length++) {
            String common = new String(codePoints, i, length);
            Span inText = new Span(text.indexOf(common), text.indexOf(common) + common.length());
            best =
                Optional.of(
                    new CommonSubstring(
                        common, length, inText, new Place(doc, at, at + common.length())));
          }
        }
        at++;
      }
    }
    return best;
  }
}
