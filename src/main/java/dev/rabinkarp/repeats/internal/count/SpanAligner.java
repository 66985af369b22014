package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import java.io.IOException;
import org.apache.lucene.util.BitUtil;

/**
 * Finds what the spans of a bucket cover without looking at single k-grams. Equal k-grams have
 * their anchors at the same offset, so two anchored spans share exactly the text that agrees on
 * both sides of their anchors, if that has k characters. Each span is compared with the
 * <i>variants</i> before it: the spans that no single earlier one contains.
 */
final class SpanAligner {
  /** With more variants than this, a table of k-grams is quicker. */
  private static final int MAX_VARIANTS = 32;

  private final int k;
  private final CorpusText text;
  private final GramSearch.RangeVisitor visitor;

  /** The text of each variant and of the span in hand, in slots whose anchors lie alike. */
  private final byte[] bytes;

  private final int reach;
  private final int slotSize;
  private int size;
  private int lastMatch;

  // By slot: the span, and the bytes that it has and that are covered on either side of its anchor.
  private final long[] spans = new long[MAX_VARIANTS + 1];
  private final int[] lefts = new int[MAX_VARIANTS + 1];
  private final int[] rights = new int[MAX_VARIANTS + 1];
  private final int[] coveredLefts = new int[MAX_VARIANTS + 1];
  private final int[] coveredRights = new int[MAX_VARIANTS + 1];

  SpanAligner(int k, CorpusText text, GramSearch.RangeVisitor visitor) {
    this.k = k;
    this.text = text;
    this.visitor = visitor;
    this.reach = Math.min(k, GramSpan.MAX_ANCHORED) + Long.BYTES;
    this.slotSize = reach + k + Long.BYTES;
    this.bytes = new byte[(MAX_VARIANTS + 1) * slotSize];
  }

  /** Returns whether spans at this k can be anchored. */
  static boolean suits(int k) {
    return SpanCutter.usualWindow(k) <= GramSpan.MAX_ANCHORED;
  }

  /** Takes the next span of a bucket, unless it is one that only a table can take. */
  boolean add(long span) throws IOException {
    if (!GramSpan.isAnchored(span) || size == MAX_VARIANTS) {
      return false;
    }
    int left = GramSpan.anchor(span);
    int right = GramSpan.grams(span) + k - 1 - left;
    long anchor = GramSpan.position(span) + left;
    int own = size * slotSize + reach;
    text.copy(anchor - left, bytes, own - left, left + right);
    coveredLefts[size] = 0;
    coveredRights[size] = 0;
    int laterLeft = 0;
    int laterRight = 0;
    for (int i = 0, other = lastMatch; i < size; i++, other = other + 1 == size ? 0 : other + 1) {
      int theirs = other * slotSize + reach;
      int before = agreeingBefore(own, theirs, Math.min(left, lefts[other]));
      int room = Math.min(right, rights[other]);
      int after = before + room < k ? 0 : agreeingFrom(own, theirs, room);
      if (before + after >= k) {
        cover(other, before, after);
        cover(size, before, after);
        if (anchorOf(other) + k <= anchor) {
          if (before == left && after == right) {
            // Whatever it shares with other variants, this one does too.
            lastMatch = other;
            visitor.mark(anchor - left, anchor + right, true);
            return true;
          }
          laterLeft = Math.max(laterLeft, before);
          laterRight = Math.max(laterRight, after);
        }
      }
    }
    if (laterRight > 0) {
      visitor.mark(anchor - laterLeft, anchor + laterRight, true);
    }
    spans[size] = span;
    lefts[size] = left;
    rights[size++] = right;
    return true;
  }

  int variants() {
    return size;
  }

  /** Returns a variant. Together they hold the first occurrence of every k-gram so far. */
  long variant(int index) {
    return spans[index];
  }

  /** Ends a bucket. */
  void finish() throws IOException {
    for (int i = 0; i < size; i++) {
      if (coveredRights[i] > 0) {
        visitor.mark(anchorOf(i) - coveredLefts[i], anchorOf(i) + coveredRights[i], false);
      }
    }
    size = 0;
    lastMatch = 0;
  }

  private long anchorOf(int slot) {
    return GramSpan.position(spans[slot]) + lefts[slot];
  }

  private void cover(int slot, int before, int after) {
    coveredLefts[slot] = Math.max(coveredLefts[slot], before);
    coveredRights[slot] = Math.max(coveredRights[slot], after);
  }

  private int agreeingBefore(int first, int second, int limit) {
    for (int length = 0; length < limit; length += Long.BYTES) {
      long differing = word(first - length - Long.BYTES) ^ word(second - length - Long.BYTES);
      if (differing != 0) {
        return Math.min(limit, length + Long.numberOfLeadingZeros(differing) / Byte.SIZE);
      }
    }
    return limit;
  }

  private int agreeingFrom(int first, int second, int limit) {
    for (int length = 0; length < limit; length += Long.BYTES) {
      long differing = word(first + length) ^ word(second + length);
      if (differing != 0) {
        return Math.min(limit, length + Long.numberOfTrailingZeros(differing) / Byte.SIZE);
      }
    }
    return limit;
  }

  private long word(int at) {
    return (long) BitUtil.VH_LE_LONG.get(bytes, at);
  }
}
