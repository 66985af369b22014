package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.packed.bits.BitWriter;
import org.apache.lucene.util.BitUtil;

/**
 * The bytes of one list of blocks. An empty list has none. Otherwise the first says what follows:
 *
 * <ul>
 *   <li>below {@link #BITMAP}: the gaps between blocks, in the Exp-Golomb code of that order. It
 *       suits lists that come in clusters, as those of real text do. The unary parts run forwards
 *       and the binary parts backwards from the end, so that neither waits for the other to be
 *       decoded, and the list ends where they meet.
 *   <li>from there on: a bit for each block. The excess is the share of set bits, in 127ths.
 *   <li>{@link #ALL}: nothing. So many blocks have the gram that it is listed for all.
 * </ul>
 */
final class ListCodec {
  static final int BITMAP = 128;
  static final int ALL = 255;

  /** Room behind a list, so that words can be loaded up to its end. */
  static final int SLACK = Long.BYTES;

  private static final int MAX_ORDER = 15;

  private ListCodec() {}

  /** Returns the length of a list in the form of a bitmap, which no list exceeds. */
  static int maxLength(int blockCount) {
    return 1 + (blockCount + 7) / Byte.SIZE;
  }

  /** Appends the blocks from {@code from} up to {@code to}, of {@code blockCount} in the pack. */
  static void write(char[] blocks, int from, int to, int blockCount, BitWriter out) {
    int count = to - from;
    if (count > blockCount - blockCount / 8) {
      out.write(ALL, Byte.SIZE);
    } else if (count > 0
        && (count > blockCount / 4 || !writeGaps(blocks, from, to, blockCount, out))) {
      out.write(BITMAP + (ALL - BITMAP) * count / (blockCount + 1), Byte.SIZE);
      for (int first = 0, i = from; first < blockCount; first += Integer.SIZE) {
        long word = 0;
        for (; i < to && blocks[i] < first + Integer.SIZE; i++) {
          word |= 1L << (blocks[i] - first);
        }
        out.write(word, Math.min(Integer.SIZE, blockCount - first));
      }
      out.align();
    }
  }

  /**
   * Writes nothing, and returns false, if a bitmap, which is quicker to read, is nearly as small.
   */
  private static boolean writeGaps(char[] blocks, int from, int to, int blockCount, BitWriter out) {
    int magnitudes = 0;
    for (int i = from, previous = -1; i < to; previous = blocks[i++]) {
      magnitudes += log2(blocks[i] - previous);
    }
    // The mean magnitude of the gaps, rounded up from three quarters.
    int order = (4 * magnitudes + (to - from)) / (4 * (to - from));
    int bits = 0;
    for (int i = from, previous = -1; i < to; previous = blocks[i++]) {
      bits += 2 * log2(blocks[i] - previous - 1 + (1 << order)) - order + 1;
    }
    if (bits > blockCount - blockCount / 8) {
      return false;
    }
    out.write(order, Byte.SIZE);
    for (int i = from, previous = -1; i < to; previous = blocks[i++]) {
      int zeros = log2(blocks[i] - previous - 1 + (1 << order)) - order;
      out.write(1 << zeros, zeros + 1);
    }
    out.write(0, -bits & 7);
    for (int i = to - 1; i >= from; i--) {
      int value = blocks[i] - (i == from ? -1 : blocks[i - 1]) - 1 + (1 << order);
      out.write(value ^ (1 << log2(value)), log2(value));
    }
    return true;
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  /** Adds the blocks of a list that is not empty to {@code set}. Returns false if it is damaged. */
  static boolean read(byte[] list, int length, BlockSet set) {
    int form = list[0] & 0xFF;
    if (form < BITMAP) {
      return form <= MAX_ORDER && readGaps(list, length, form, set);
    }
    if (form == ALL) {
      set.addAll();
      return true;
    }
    if (length != maxLength(set.blockCount())) {
      return false;
    }
    BitUtil.VH_LE_LONG.set(list, length, 0L);
    set.addBitmap(list, 1);
    return true;
  }

  private static boolean readGaps(byte[] list, int length, int order, BlockSet set) {
    int blockCount = set.blockCount();
    int binary = length * Byte.SIZE;
    int unary = Byte.SIZE - 1;
    int block = -1;
    for (int first = Byte.SIZE; first < binary; first += Long.SIZE) {
      for (long word = (long) BitUtil.VH_LE_LONG.get(list, first >>> 3);
          word != 0;
          word &= word - 1) {
        int one = first + Long.numberOfTrailingZeros(word);
        if (one >= binary) {
          return true;
        }
        int width = order + one - unary - 1;
        unary = one;
        binary -= width;
        if (binary <= one || width > MAX_ORDER + 1) {
          return false;
        }
        int low = ((int) BitUtil.VH_LE_INT.get(list, binary >>> 3) >>> (binary & 7));
        block += (1 << width) + (low & ((1 << width) - 1)) - (1 << order) + 1;
        if (block >= blockCount) {
          return false;
        }
        set.add(block);
      }
    }
    return true;
  }
}
