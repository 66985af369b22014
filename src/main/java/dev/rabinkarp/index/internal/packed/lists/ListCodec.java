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

  /**
   * Appends the blocks from {@code from} up to {@code to}, of {@code blockCount} in the pack.
   *
   * @param scratch longer than half of {@code blockCount}
   */
  static void write(char[] blocks, int from, int to, int blockCount, int[] scratch, BitWriter out) {
    int count = to - from;
    if (count > blockCount - blockCount / 8) {
      out.write(ALL, Byte.SIZE);
    } else if (count > 0
        && (count > blockCount / 4 || !writeGaps(blocks, from, to, blockCount, scratch, out))) {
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
  private static boolean writeGaps(
      char[] blocks, int from, int to, int blockCount, int[] codes, BitWriter out) {
    int count = to - from;
    int magnitudes = 0;
    for (int i = 0, previous = -1; i < count; previous = blocks[from + i++]) {
      codes[i] = blocks[from + i] - previous;
      magnitudes += log2(codes[i]);
    }
    // The mean magnitude of the gaps, rounded up from three quarters.
    int order = (4 * magnitudes + count) / (4 * count);
    int widths = 0;
    for (int i = 0; i < count; i++) {
      int value = codes[i] - 1 + (1 << order);
      int width = log2(value);
      widths += width;
      codes[i] = BitWriter.code(1 << (width - order), width - order + 1);
      codes[2 * count - i] = BitWriter.code(value ^ (1 << width), width);
    }
    int bits = 2 * widths - count * (order - 1);
    if (bits > blockCount - blockCount / 8) {
      return false;
    }
    codes[count] = BitWriter.code(0, -bits & 7);
    out.write(order, Byte.SIZE);
    out.writeCodes(codes, 2 * count + 1);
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
