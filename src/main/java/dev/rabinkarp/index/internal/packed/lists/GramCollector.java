package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.text.internal.CaseFolding;
import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** Finds the buckets that each block of a pack has, and sorts that by bucket. */
final class GramCollector {
  private static final long THREE_CODE_POINTS = -1L >>> (Long.SIZE - 3 * Buckets.CODE_POINT_BITS);

  /**
   * A store whose address comes from a cache miss can hold up the loads behind it, so the loops
   * over all buckets load for so many before they store.
   */
  private static final int GROUP = 4;

  private final Scheme scheme;
  private final long seed;
  private final int bits;
  private final int overlap;

  /** Each finished block's distinct buckets, then all of the current one's. */
  private char[] buckets;

  private final int[] blockEnds;
  private int size;
  private int block;

  /** The grams that start before this belong to the current block. */
  private int limit;

  /** By bucket: the last block that had it, counted from 1. */
  private final char[] lastSeen;

  /** The buckets of the grams at the start of the next block, which it gets too. */
  private final char[] shared;

  private int sharedCount;

  /** The last three code points, folded, and for each a bit that tells whether that changed it. */
  private long folded;

  private int cased;

  GramCollector(Scheme scheme, int length, int bits) {
    this.scheme = scheme;
    this.bits = bits;
    seed = scheme.seed();
    overlap = Buckets.overlap(scheme);
    limit = scheme.blockSize() + overlap;
    buckets = new char[length / 4 + limit + GROUP];
    blockEnds = new int[scheme.blockCount(length)];
    lastSeen = new char[1 << bits];
    shared = new char[overlap];
  }

  /**
   * Collects one tier's grams. None crosses one of the first {@code count} of {@code ends}.
   *
   * @param text has room for a character behind {@code length}
   */
  void collect(int tier, byte[] text, int length, int[] ends, int count) {
    boolean trigrams = scheme.tiers().get(tier).isExact();
    GramScanner scanner = GramScanner.of(scheme, tier);
    for (int value = 0, from = 0; from < length; value++) {
      int to = value < count ? ends[value] : length;
      if (trigrams) {
        addTrigrams(text, from, to);
      } else {
        addHashed(scanner, text, from, to);
      }
      from = to;
    }
    while (block < blockEnds.length) {
      nextBlock();
    }
  }

  private void addHashed(GramScanner scanner, byte[] text, int from, int to) {
    scanner.reset(text, from, to);
    while (scanner.next()) {
      add(Buckets.ofHash(scanner.code(), bits), scanner.start());
    }
  }

  private void addTrigrams(byte[] text, int from, int to) {
    int first = -1;
    int second = -1;
    for (int at = from; at < to; ) {
      int third = at;
      int codePoint = Utf8.decode(text, at);
      at += Utf8.width(text[at]);
      if (codePoint == Utf8.BOUNDARY) {
        first = -1;
        second = -1;
        continue;
      }
      int fold = CaseFolding.fold(codePoint);
      folded = rolled(folded, fold);
      cased = (cased << 1) | (-(fold ^ codePoint) >>> 31);
      if (first >= 0) {
        add(bucket(folded, cased), first);
      }
      first = second;
      second = third;
      if (first >= 0 && first == at - 2) {
        at = addAsciiTrigrams(text, at, Math.min(to, limit - overlap + 2));
        first = at - 2;
        second = at - 1;
      }
    }
  }

  /**
   * Goes on after two ASCII characters, with trigrams that only the current block gets.
   *
   * @return where the first character that it left starts
   */
  private int addAsciiTrigrams(byte[] text, int from, int to) {
    long three = folded;
    int changed = cased;
    int shift = size - from;
    int at = from;
    for (; at < to && text[at] >= 0; at++) {
      int fold = CaseFolding.foldAscii(text[at]);
      three = rolled(three, fold);
      changed = (changed << 1) | ((text[at] - fold) >>> 31);
      buckets[at + shift] = (char) bucket(three, changed);
    }
    folded = three;
    cased = changed;
    size = at + shift;
    return at;
  }

  private static long rolled(long three, int fold) {
    return ((three << Buckets.CODE_POINT_BITS) | fold) & THREE_CODE_POINTS;
  }

  private int bucket(long three, int changed) {
    return Buckets.ofTrigram(three, -(changed & 7) >>> 31, seed, bits);
  }

  private void add(int bucket, int start) {
    if (start >= limit - overlap) {
      while (start >= limit) {
        nextBlock();
      }
      if (start >= limit - overlap) {
        shared[sharedCount++] = (char) bucket;
      }
    }
    buckets[size++] = (char) bucket;
  }

  private void nextBlock() {
    dropRepeats();
    blockEnds[block++] = size;
    limit += scheme.blockSize();
    int needed = size + scheme.blockSize() + overlap + GROUP;
    if (needed > buckets.length) {
      long projected = (long) size * blockEnds.length / block;
      buckets = ArrayUtil.grow(buckets, (int) Math.max(needed, projected));
    }
    System.arraycopy(shared, 0, buckets, size, sharedCount);
    size += sharedCount;
    sharedCount = 0;
  }

  /** Whether a bucket is new to a block cannot be predicted, so this has no branch. */
  private void dropRepeats() {
    char[] found = buckets;
    char[] seen = lastSeen;
    int stamp = block + 1;
    int kept = block == 0 ? 0 : blockEnds[block - 1];
    int end = size;
    // Repeating the last bucket fills the last group.
    Arrays.fill(found, end, end + GROUP - 1, found[Math.max(0, end - 1)]);
    for (int i = kept; i < end; i += GROUP) {
      char first = found[i];
      char second = found[i + 1];
      char third = found[i + 2];
      char fourth = found[i + 3];
      int afterFirst = kept + see(seen, first, stamp);
      int afterSecond = afterFirst + see(seen, second, stamp);
      int afterThird = afterSecond + see(seen, third, stamp);
      int afterFourth = afterThird + see(seen, fourth, stamp);
      found[kept] = first;
      found[afterFirst] = second;
      found[afterSecond] = third;
      found[afterThird] = fourth;
      kept = afterFourth;
    }
    size = kept;
  }

  /** Stamps a bucket, and returns 1 if it was new. The mask spares the bounds checks. */
  private static int see(char[] seen, int bucket, int stamp) {
    int last = seen[bucket & (seen.length - 1)];
    seen[bucket & (seen.length - 1)] = (char) stamp;
    return (last - stamp) >>> 31;
  }

  /** Sorts by counting. */
  SortedLists sort() {
    char[] found = buckets;
    int count = blockEnds[blockEnds.length - 1];
    int[] starts = new int[(1 << bits) + 1];
    for (int i = 0; i < count; i++) {
      starts[found[i] + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    int[] next = Arrays.copyOf(starts, starts.length);
    char[] sorted = new char[count];
    for (int each = 0; each < blockEnds.length; each++) {
      scatter(each, next, sorted);
    }
    buckets = new char[0];
    return new SortedLists(sorted, starts);
  }

  private void scatter(int each, int[] next, char[] sorted) {
    char[] found = buckets;
    int i = each == 0 ? 0 : blockEnds[each - 1];
    int end = blockEnds[each];
    for (; i <= end - GROUP; i += GROUP) {
      char first = found[i];
      char second = found[i + 1];
      char third = found[i + 2];
      char fourth = found[i + 3];
      int firstPlace = next[first]++;
      int secondPlace = next[second]++;
      int thirdPlace = next[third]++;
      int fourthPlace = next[fourth]++;
      sorted[firstPlace] = (char) each;
      sorted[secondPlace] = (char) each;
      sorted[thirdPlace] = (char) each;
      sorted[fourthPlace] = (char) each;
    }
    for (; i < end; i++) {
      sorted[next[found[i]]++] = (char) each;
    }
  }
}
