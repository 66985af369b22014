package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.text.internal.CaseFolding;
import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** A reusable, case-folded copy of a stretch of UTF-8, with the way back to its offsets. */
public final class FoldedText {
  /** No character is more than this many times as long as its folding, or the other way round. */
  public static final int MAX_SHRINKAGE = 3;

  private static final byte[] ASCII = new byte[0x80];

  static {
    for (int c = 0; c < ASCII.length; c++) {
      ASCII[c] = (byte) CaseFolding.fold(c);
    }
  }

  public byte[] bytes = {};
  public int length;

  /** The ends of the characters whose width changed: in the copy, and in the original. */
  private int[] foldedEnds = {};

  private int[] originalEnds = {};
  private int changes;

  /** Returns a folded copy of {@code text}. */
  public static BytesRef of(BytesRef text) {
    FoldedText folded = new FoldedText();
    folded.fold(text.bytes, text.offset, text.offset + text.length);
    return new BytesRef(Arrays.copyOf(folded.bytes, folded.length));
  }

  /** Folds the given bytes. Parts of characters at either end are copied as they are. */
  public void fold(byte[] text, int from, int to) {
    // Folding widens a character from two bytes to three at most.
    bytes = ArrayUtil.growNoCopy(bytes, (to - from) + (to - from) / 2);
    byte[] folded = bytes;
    changes = 0;
    int end = 0;
    for (int at = from; at < to; ) {
      for (; at < to && text[at] >= 0; at++) {
        folded[end++] = ASCII[text[at]];
      }
      if (at == to) {
        break;
      }
      int width = Utf8.width(text[at]);
      if (width == 1 || at + width > to) {
        folded[end++] = text[at++];
        continue;
      }
      int start = end;
      end = Utf8.encode(CaseFolding.fold(Utf8.decode(text, at)), folded, start);
      at += width;
      if (end - start != width) {
        foldedEnds = ArrayUtil.grow(foldedEnds, changes + 1);
        originalEnds = ArrayUtil.grow(originalEnds, changes + 1);
        foldedEnds[changes] = end;
        originalEnds[changes++] = at - from;
      }
    }
    length = end;
  }

  /** Returns how far into the original stretch a boundary between characters of the copy lies. */
  public int toOriginal(int offset) {
    return translate(offset, foldedEnds, originalEnds);
  }

  /** The reverse of {@link #toOriginal}. */
  public int fromOriginal(int offset) {
    return translate(offset, originalEnds, foldedEnds);
  }

  private int translate(int offset, int[] fromEnds, int[] toEnds) {
    int found = Arrays.binarySearch(fromEnds, 0, changes, offset);
    int last = found >= 0 ? found : -2 - found;
    return last < 0 ? offset : offset - fromEnds[last] + toEnds[last];
  }
}
