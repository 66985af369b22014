package dev.rabinkarp.index.internal.gram;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.text.internal.CaseFolding;
import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.BytesRef;

/**
 * Rolls a polynomial hash over folded code points and keeps, of every {@code w} consecutive grams,
 * the rightmost one of least rank. That choice depends on the window alone, so a pattern keeps no
 * gram that a text which contains it does not.
 *
 * <p>A gram whose rank lies in the lowest {@code 1/w} of the range is kept whatever its neighbours
 * are. Most such grams win a window anyway, and they often serve a pattern shorter than a window.
 *
 * <p>The work goes in overlapping batches, whose loops have no branch that depends on a hash.
 */
final class WinnowingScanner extends GramScanner {
  /** A gram's rank is the top of its hash, and its term the bottom. */
  private static final int RANK_BITS = 19;

  private static final int INDEX_BITS = Integer.SIZE - 1 - RANK_BITS;
  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;
  private static final int DIGIT_BITS = 7;

  private final int k;
  private final int w;
  private final byte tag;
  private final int hashBits;
  private final long base;
  private final long baseToTheK;
  private final int maxBatch;

  // Indexed by the number of a code point in the batch, or of the gram that starts with it.
  private int[] codePoints = {};
  private int[] starts = {};
  private int[] hashes = {};
  private int[] keys = {};
  private byte[] kept = {};

  /** Where the batch starts, and how many code points of one byte, which need no {@code starts}. */
  private int batchStart;

  private int leadingAscii;

  /** Where the next batch starts, and how many of its grams the last one has dealt with. */
  private int position;

  private int overlap;

  /** The numbers of the batch's kept grams are in {@code keys}, from {@code taken} on. */
  private int available;

  private int taken;

  WinnowingScanner(Scheme scheme, int tier) {
    k = scheme.tiers().get(tier).k();
    w = scheme.tiers().get(tier).w();
    tag = (byte) ('0' + tier);
    hashBits = scheme.hashBits();
    base = (mix(scheme.seed() + 0x9E3779B97F4A7C15L) << 3) | 5;
    long power = 1;
    for (int i = 0; i < k; i++) {
      power *= base;
    }
    baseToTheK = power;
    maxBatch = 512 + 4 * (k + w);
    assert maxBatch <= INDEX_MASK;
  }

  @Override
  public void reset(byte[] text, int from, int to) {
    this.text = text;
    position = from;
    limit = to;
    overlap = 0;
    available = 0;
    taken = 0;
    int size = Math.min(maxBatch, to - from);
    if (codePoints.length < size) {
      codePoints = new int[size];
      starts = new int[size];
      hashes = new int[size];
      keys = new int[size];
      kept = new byte[size];
    }
  }

  @Override
  public boolean next() {
    while (taken == available) {
      if (position >= limit) {
        return false;
      }
      nextBatch();
    }
    int gram = keys[taken++];
    start = startOf(gram);
    code = hashes[gram] & ((1L << hashBits) - 1);
    return true;
  }

  private void nextBatch() {
    batchStart = position;
    leadingAscii = takeAscii();
    int count = leadingAscii;
    int at = position + count;
    while (count < codePoints.length && at < limit && text[at] != SourceText.SEPARATOR) {
      codePoints[count] = CaseFolding.fold(Utf8.decode(text, at));
      starts[count++] = at;
      at += Utf8.width(text[at]);
    }
    int grams = count - k + 1;
    hash(count);
    keepWindowMinima(grams);

    // The last grams of a value that goes on have windows that only the next batch sees.
    boolean valueEnds = at >= limit || text[at] == SourceText.SEPARATOR;
    int settled = valueEnds ? grams : grams - (w - 1);
    int found = 0;
    for (int gram = overlap; gram < settled; gram++) {
      keys[found] = gram;
      found += kept[gram];
    }
    available = found;
    taken = 0;
    overlap = valueEnds ? 0 : w - 1;
    int resume = settled - overlap;
    position = valueEnds ? at + 1 : resume < count ? startOf(resume) : at;
  }

  private int takeAscii() {
    byte[] bytes = text;
    int[] folded = codePoints;
    int most = Math.min(folded.length, limit - position);
    int count = 0;
    for (int from = position; count < most && bytes[from + count] >= 0; count++) {
      folded[count] = CaseFolding.foldAscii(bytes[from + count]);
    }
    return count;
  }

  private int startOf(int codePoint) {
    return codePoint < leadingAscii ? batchStart + codePoint : starts[codePoint];
  }

  /** Gives each gram a key that orders by rank, and among equals puts the rightmost first. */
  private void hash(int count) {
    int alwaysKept = (1 << RANK_BITS) / w;
    long polynomial = 0;
    for (int i = 0; i < Math.min(k - 1, count); i++) {
      polynomial = polynomial * base + codePoints[i];
    }
    long leaving = 0;
    for (int gram = 0; gram <= count - k; gram++) {
      polynomial = polynomial * base + (codePoints[gram + k - 1] - leaving * baseToTheK);
      leaving = codePoints[gram];
      long hash = mix(polynomial + base);
      int rank = (int) (hash >>> (Long.SIZE - RANK_BITS));
      hashes[gram] = (int) hash;
      keys[gram] = (rank << INDEX_BITS) | (INDEX_MASK - gram);
      kept[gram] = (byte) ((rank - alwaysKept) >>> 31);
    }
  }

  /** Widens each key to the least of its window, by doubling, and marks the grams that win. */
  private void keepWindowMinima(int grams) {
    if (grams < w) {
      return;
    }
    int[] least = keys;
    int[] ahead = codePoints; // They have been hashed.
    for (int span = 1; span < w; ) {
      int step = Math.min(span, w - span);
      span += step;
      int windows = grams - span + 1;
      // JDK 17 makes vector code of this only with one index for both arrays, and without min().
      System.arraycopy(least, step, ahead, 0, windows);
      for (int gram = 0; gram < windows; gram++) {
        int difference = least[gram] - ahead[gram];
        least[gram] = ahead[gram] + (difference & (difference >> 31));
      }
    }
    for (int gram = 0; gram <= grams - w; gram++) {
      kept[INDEX_MASK - (least[gram] & INDEX_MASK)] = 1;
    }
  }

  /** Spreads the polynomial, whose low bits are poor, over the whole word. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0xFF51AFD7ED558CCDL;
    mixed = (mixed ^ (mixed >>> 29)) * 0xC4CEB9FE1A85EC53L;
    return mixed ^ (mixed >>> 32);
  }

  /** Seven bits a byte, so that the term is valid UTF-8 and can pass through a char attribute. */
  @Override
  public void writeTerm(long code, BytesRef term) {
    term.bytes[0] = tag;
    int length = 1;
    for (int shift = (hashBits - 1) / DIGIT_BITS * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
      term.bytes[length++] = (byte) ((code >>> shift) & 0x7F);
    }
    term.length = length;
  }
}
