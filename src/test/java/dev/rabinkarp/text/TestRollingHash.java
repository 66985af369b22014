package dev.rabinkarp.text;

import java.math.BigInteger;
import java.util.List;
import org.apache.lucene.tests.util.TestUtil;

public class TestRollingHash extends StringsTestCase {
  private static long polynomial(String text, long base, long modulus) {
    BigInteger sum = BigInteger.ZERO;
    for (int codePoint : text.codePoints().toArray()) {
      sum =
          sum.multiply(BigInteger.valueOf(base))
              .add(BigInteger.valueOf(codePoint + 1))
              .mod(BigInteger.valueOf(modulus));
    }
    return sum.longValueExact();
  }

  public void testPrefixesGiveThePolynomialOfAnySubstring() {
    for (int round = 0; round < 200; round++) {
      RollingHash hash = randomHash();
      if (random().nextInt(4) == 0) {
        hash = hash.withBase(hash.modulus() - 1);
      }
      String text = randomText(randomAlphabet(), round % 20 == 0 ? 5000 : 50);
      int[] offsets = boundaries(text);
      int from = random().nextInt(offsets.length);
      int start = offsets[from];
      int end = offsets[TestUtil.nextInt(random(), from, offsets.length - 1)];
      String substring = text.substring(start, end);
      PrefixHashes prefixes = hash.prefixes(text);
      assertEquals(hash.fingerprint(substring), prefixes.fingerprint(start, end));
      for (int i = 0; i < hash.hashes(); i++) {
        assertEquals(
            polynomial(substring, hash.base(i), hash.modulus()), prefixes.hash(i, start, end));
      }
    }
  }

  public void testWindowRolls() {
    for (int round = 0; round < 200; round++) {
      RollingHash hash = randomHash();
      int[] text = randomText(randomAlphabet(), 60).codePoints().toArray();
      int k = TestUtil.nextInt(random(), 1, 12);
      RollingHash.Window window = hash.window(k);
      for (int end = 1; end <= text.length; end++) {
        int length = Math.min(end, k);
        assertEquals(
            hash.fingerprint(new String(text, end - length, length)), window.push(text[end - 1]));
      }
    }
  }

  public void testSeedsAreStable() {
    // The first output of SplitMix64 for the seed 0 is 0xE220A8397B1DCDAF.
    assertEquals(
        2 + (0xE220A8397B1DCDAFL >>> 1) % (RollingHash.LARGE_PRIME - 3),
        RollingHash.seeded(0).base(0));
    assertEquals(RollingHash.seeded(7), RollingHash.seeded(7));
    assertEquals(RollingHash.seeded(7).hashCode(), RollingHash.seeded(7).hashCode());
    assertNotEquals(RollingHash.seeded(7), RollingHash.seeded(8));
    assertNotEquals(RollingHash.random(), RollingHash.random());
    RollingHash three = RollingHash.seeded(7).withHashes(3);
    assertEquals(
        3, List.of(three.base(0), three.base(1), three.base(2)).stream().distinct().count());
  }

  public void testLeadingNulCounts() {
    RollingHash hash = RollingHash.seeded(random().nextLong());
    assertNotEquals(hash.fingerprint("a"), hash.fingerprint("\0a"));
  }

  public void testBadArguments() {
    RollingHash hash = RollingHash.seeded(1);
    expectThrows(IllegalArgumentException.class, () -> hash.withHashes(0));
    expectThrows(IllegalArgumentException.class, () -> hash.withHashes(4));
    expectThrows(IllegalArgumentException.class, () -> hash.withModulus(0));
    expectThrows(IllegalArgumentException.class, () -> hash.withModulus((1L << 32) + 1));
    expectThrows(IllegalArgumentException.class, () -> hash.withBase(-1));
    expectThrows(IllegalArgumentException.class, () -> hash.window(0));
    expectThrows(IllegalArgumentException.class, () -> hash.window(1).push(-1));
    expectThrows(IllegalArgumentException.class, () -> hash.prefixes("a😀").fingerprint(0, 2));
    expectThrows(IndexOutOfBoundsException.class, () -> hash.prefixes("ab").fingerprint(0, 3));
  }
}
