package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;

/**
 * Gives every k-gram a key, the least fingerprint of the shorter grams inside it, and cuts text
 * into spans of k-grams with one key. Equal k-grams get equal keys, and neighbours mostly do, so
 * sorting a few spans brings all equal k-grams together.
 */
public final class SpanCutter {
  /** Takes spans as {@link GramSpan} packs them, each with a non-negative key. */
  public interface Spans {
    void add(long key, long span) throws IOException;
  }

  private final int k;
  private final int window;
  private final int anchorLength;
  private final long base;
  private final long leavingFactor;
  private final long hashMask;
  private final Spans spans;
  private long[] hashes = new long[0];

  /**
   * Creates a cutter; those that are to agree on keys need the same arguments.
   *
   * @param window how many shorter grams a k-gram holds, from 1 to k
   */
  public SpanCutter(int k, int window, long seed, long hashMask, Spans spans) {
    this.k = k;
    this.window = window;
    this.anchorLength = k - window + 1;
    // The remainder 5 modulo 8 gives the longest period. A collision only makes a bucket larger.
    this.base = (seed & ~7L) | 5;
    this.hashMask = hashMask;
    this.spans = spans;
    long power = 1;
    for (int i = 0; i < anchorLength; i++) {
      power *= base;
    }
    this.leavingFactor = power;
  }

  /** Returns the window that suits a first cut of any text. */
  public static int usualWindow(int k) {
    return (int) Math.max(1, 2L * k / 3);
  }

  /** Cuts the k-grams among the first {@code starts} that hold no boundary. */
  public void cutValues(DecodedText text, int starts, long position) throws IOException {
    int[] values = text.values;
    int size = text.size;
    long valuePosition = position;
    for (int from = 0; from < starts; ) {
      int to = from;
      while (to < size && values[to] != DecodedText.BOUNDARY) {
        to++;
      }
      int grams = Math.min(starts, to - k + 1) - from;
      if (grams > 0) {
        cut(text, from, grams, valuePosition);
      }
      valuePosition += text.bytes(from, to) + 1;
      from = to + 1;
    }
  }

  /** Cuts {@code grams} k-grams, of which the first has index {@code from} and {@code position}. */
  void cut(DecodedText text, int from, int grams, long position) throws IOException {
    long[] anchors = hashAnchors(text.values, from, grams + window - 1);
    long spanPosition = position;
    int last = window - 1;
    int least = leastOf(anchors, 0, window);
    int wide = -1;
    for (int start = 0; start < grams; ) {
      long key = anchors[least];
      int anchor = least - start;
      int limit = Math.min(grams, start + GramSpan.MAX_GRAMS);
      // Two equal k-grams have their anchors at the same offset, so cannot share one anchor.
      boolean distinct = true;
      int end = start + 1;
      for (; end < grams; end++) {
        end = firstAtMost(key, anchors, end + last, Math.min(limit, least + 1) + last) - last;
        if (end == grams) {
          break;
        }
        if (anchors[end + last] <= key) {
          least = end + last;
        } else if (least < end) {
          least = leastOf(anchors, end, end + window);
        }
        if (anchors[least] != key || end == limit) {
          break;
        }
        distinct = false;
      }
      if (wide < from + start) {
        wide = text.firstWide(from + start, from + grams + k - 1);
      }
      boolean anchored = distinct && window <= GramSpan.MAX_ANCHORED && wide >= from + end + k - 1;
      spans.add(
          PairShuffle.spread(key),
          anchored
              ? GramSpan.anchored(spanPosition, end - start, anchor)
              : GramSpan.of(spanPosition, end - start, distinct));
      spanPosition += text.bytes(from + start, from + end);
      start = end;
    }
  }

  private long[] hashAnchors(int[] values, int from, int count) {
    if (hashes.length < count) {
      hashes = new long[ArrayUtil.oversize(count, Long.BYTES)];
    }
    long[] target = hashes;
    long hash = 0;
    for (int i = 0; i < anchorLength; i++) {
      hash = (hash + values[from + i]) * base;
    }
    target[0] = hash & hashMask;
    int entering = from + anchorLength - 1;
    for (int i = 1; i < count; i++) {
      hash = (hash + (values[entering + i] - values[from + i - 1] * leavingFactor)) * base;
      target[i] = hash & hashMask;
    }
    return target;
  }

  /** Returns the first index in a range whose value is at most {@code bound}, or else its end. */
  private static int firstAtMost(long bound, long[] values, int from, int to) {
    int index = from;
    while (index < to && values[index] > bound) {
      index++;
    }
    return index;
  }

  /** Returns the last index of the least value in a range. */
  private static int leastOf(long[] values, int from, int to) {
    long least = Long.MAX_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, values[i]);
    }
    int index = to - 1;
    while (values[index] != least) {
      index--;
    }
    return index;
  }
}
