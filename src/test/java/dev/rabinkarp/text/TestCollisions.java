package dev.rabinkarp.text;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.TestUtil;

public class TestCollisions extends StringsTestCase {
  /** Modulo a power of two, a Thue-Morse string collides with its complement under any odd base. */
  public void testThueMorse() {
    String word = thueMorse(1024, 'a', 'b');
    String complement = thueMorse(1024, 'b', 'a');
    RollingHash weak =
        RollingHash.seeded(0).withModulus(1L << 32).withBase(random().nextInt(1 << 30) | 1);
    RollingHash strong = RollingHash.seeded(random().nextLong());
    assertEquals(weak.fingerprint(word), weak.fingerprint(complement));
    assertNotEquals(strong.fingerprint(word), strong.fingerprint(complement));

    RabinKarp finder = RabinKarp.fixed(weak);
    assertEquals(List.of(new Span(1024, 2048)), finder.findAll(complement + word, word));
    assertTrue(finder.collisions() > 0);
    assertEquals(512, finder.longestCommonSubstring(word, complement).orElseThrow().length());
    assertEquals(256, finder.longestRepeat(word).orElseThrow().length());
    assertEquals(
        RabinKarp.fixed(strong).repeatedGrams(word, 128).toString(),
        finder.repeatedGrams(word, 128).toString());
    assertEquals(
        RabinKarp.fixed(strong).sharedPassages(word, complement, 128).toString(),
        finder.sharedPassages(word, complement, 128).toString());
  }

  public void testAdaptiveModeStopsTheCollisions() {
    String text = TestUtil.randomSimpleString(random(), 3000, 3000);
    List<Function<RabinKarp, Object>> calls =
        List.of(
            finder -> finder.findAll(text, text.substring(2900)),
            finder -> finder.repeatedGrams(text, 3),
            finder -> finder.longestRepeat(text));
    RollingHash tiny = RollingHash.seeded(random().nextLong()).withModulus(2);
    for (Function<RabinKarp, Object> call : calls) {
      RabinKarp fixed = RabinKarp.fixed(tiny);
      RabinKarp adaptive = RabinKarp.adaptive(tiny);
      assertEquals(call.apply(fixed).toString(), call.apply(adaptive).toString());
      assertEquals(tiny, fixed.hash());
      assertTrue(fixed.collisions() > 1000);
      assertEquals(RollingHash.LARGE_PRIME, adaptive.hash().modulus());
      assertEquals(96, adaptive.collisions());
    }
  }

  public void testMoreHashesCollideLess() {
    List<String> text = List.of(TestUtil.randomSimpleString(random(), 20_000, 20_000));
    for (int hashes = 1; hashes <= 3; hashes++) {
      RollingHash hash = RollingHash.seeded(1).withModulus(101).withHashes(hashes);
      CollisionReport report = CollisionReport.ofGrams(hash, text, 20, 0);
      assertEquals(19_981, report.strings());
      assertEquals(19_981 * 9990 / Math.pow(101, hashes), report.expectedPairs(), 1e-6);
      assertEquals(
          report.expectedPairs(), (double) report.observedPairs(), report.expectedPairs() / 2);
    }
  }

  public void testReportOnStrings() {
    RollingHash java = RollingHash.seeded(0).withModulus(1L << 32).withBase(31);
    CollisionReport report = CollisionReport.ofStrings(java, List.of("Aa", "x", "BB", "Aa"), 5);
    assertEquals(3, report.strings());
    assertEquals(1, report.observedPairs());
    assertEquals(
        List.of(new CollisionReport.Collision(java.fingerprint("Aa"), 2, List.of("Aa", "BB"))),
        report.examples());
    assertEquals(0, CollisionReport.ofGrams(java, List.of(), 3, 5).strings());
    expectThrows(
        IllegalArgumentException.class, () -> CollisionReport.ofStrings(java, List.of(), -1));
  }

  public void testReportAgainstBruteForce() {
    for (int round = 0; round < 200; round++) {
      String alphabet = randomAlphabet();
      List<String> texts =
          Stream.generate(() -> randomText(alphabet, 50)).limit(1 + random().nextInt(3)).toList();
      int k = TestUtil.nextInt(random(), 1, 8);
      RollingHash hash = randomHash();
      Map<Long, List<String>> buckets =
          texts.stream()
              .flatMap(text -> grams(text, k).stream())
              .distinct()
              .collect(Collectors.groupingBy(hash::fingerprint));
      CollisionReport report = CollisionReport.ofGrams(hash, texts, k, 3);
      assertEquals(buckets.size(), report.fingerprints());
      assertEquals(
          buckets.values().stream().mapToLong(b -> b.size() * (b.size() - 1L) / 2).sum(),
          report.observedPairs());
      assertEquals(
          buckets.values().stream().filter(b -> b.size() > 1).count(),
          report.collidingFingerprints());
      assertEquals(Math.min(3, report.collidingFingerprints()), report.examples().size());
      for (CollisionReport.Collision example : report.examples()) {
        List<String> bucket = buckets.get(example.fingerprint());
        assertEquals(bucket.size(), example.count());
        assertEquals(bucket.stream().limit(8).toList(), example.strings());
      }
    }
  }
}
