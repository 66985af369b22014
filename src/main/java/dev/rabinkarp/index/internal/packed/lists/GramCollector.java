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

  private final Scheme scheme;
  private final int bits;
  private final int overlap;

  /** Each block's distinct buckets, one block after another, and where each block's end. */
  private char[] buckets;

  private final int[] blockEnds;
  private int size;
  private int block;

  /** The grams that start before this belong to the current block. */
  private int limit;

  /** By bucket: the last block that had it, counted from 1. */
  private final char[] lastSeen;

  /** The buckets of the grams at the start of the next block, which it gets too. */
  private final int[] shared;

  private int sharedCount;

  GramCollector(Scheme scheme, int length, int bits) {
    this.scheme = scheme;
    this.bits = bits;
    overlap = Buckets.overlap(scheme);
    limit = scheme.blockSize() + overlap;
    buckets = new char[length / 4 + limit];
    blockEnds = new int[scheme.blockCount(length)];
    lastSeen = new char[1 << bits];
    shared = new int[overlap];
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
    long seed = scheme.seed();
    long folded = 0;
    int cased = 0;
    int first = -1;
    int second = -1;
    for (int at = from; at < to; ) {
      int third = at;
      int codePoint = text[at];
      int fold;
      if (codePoint >= 0) {
        fold = codePoint | (((('A' - 1 - codePoint) & (codePoint - 'Z' - 1)) >>> 31) << 5);
        at++;
      } else {
        codePoint = Utf8.decode(text, at);
        fold = CaseFolding.fold(codePoint);
        at += Utf8.width(text[at]);
        if (codePoint == Utf8.BOUNDARY) {
          first = -1;
          second = -1;
          continue;
        }
      }
      folded = ((folded << Buckets.CODE_POINT_BITS) | fold) & THREE_CODE_POINTS;
      cased = ((cased << 1) | (-(fold ^ codePoint) >>> 31)) & 7;
      if (first >= 0) {
        add(Buckets.ofTrigram(folded, -cased >>> 31, seed, bits), first);
      }
      first = second;
      second = third;
    }
  }

  private void add(int bucket, int start) {
    if (start >= limit - overlap) {
      while (start >= limit) {
        nextBlock();
      }
      if (start >= limit - overlap) {
        shared[sharedCount++] = bucket;
      }
    }
    list(bucket);
  }

  /** Whether a bucket is new to a block cannot be predicted, so this has no branch. */
  private void list(int bucket) {
    int stamp = block + 1;
    buckets[size] = (char) bucket;
    size += (lastSeen[bucket] - stamp) >>> 31;
    lastSeen[bucket] = (char) stamp;
  }

  private void nextBlock() {
    blockEnds[block++] = size;
    limit += scheme.blockSize();
    int needed = size + scheme.blockSize() + overlap + 1;
    if (needed > buckets.length) {
      long projected = (long) size * blockEnds.length / block;
      buckets = ArrayUtil.grow(buckets, (int) Math.max(needed, projected));
    }
    for (int i = 0; i < sharedCount; i++) {
      list(shared[i]);
    }
    sharedCount = 0;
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
    for (int i = each == 0 ? 0 : blockEnds[each - 1], end = blockEnds[each]; i < end; i++) {
      sorted[next[found[i]]++] = (char) each;
    }
  }
}
