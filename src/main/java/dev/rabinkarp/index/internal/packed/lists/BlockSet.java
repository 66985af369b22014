package dev.rabinkarp.index.internal.packed.lists;

import java.util.Arrays;
import org.apache.lucene.util.BitUtil;

/**
 * Some blocks of a pack: a bitmap that knows which of its words are in use, so that work on a
 * sparse one is in proportion to its blocks, and on a dense one goes 64 blocks at a time.
 */
public final class BlockSet {
  public static final int NONE = Integer.MAX_VALUE;

  private final long[] words;

  /** The numbers of the words that may not be zero, each once and in any order. */
  private final char[] used;

  private int usedCount;
  private int blockCount;
  private int wordCount;

  BlockSet(int maxBlocks) {
    words = new long[(maxBlocks >>> 6) + 2];
    used = new char[words.length];
  }

  /** Empties the set, for a pack of so many blocks. */
  void reset(int blocks) {
    if (usedCount > wordCount / 8) {
      Arrays.fill(words, 0, wordCount, 0);
    } else {
      for (int i = 0; i < usedCount; i++) {
        words[used[i]] = 0;
      }
    }
    usedCount = 0;
    blockCount = blocks;
    wordCount = (blocks + Long.SIZE - 1) >>> 6;
  }

  int blockCount() {
    return blockCount;
  }

  void add(int block) {
    int index = block >>> 6;
    long word = words[index];
    used[usedCount] = (char) index;
    usedCount += Long.numberOfTrailingZeros(word) >>> 6;
    words[index] = word | (1L << block);
  }

  /** Adds every block, and perhaps some numbers past the last. */
  void addAll() {
    Arrays.fill(words, 0, wordCount, -1);
    findUsed();
  }

  void addBitmap(byte[] bitmap, int from) {
    for (int i = 0; i < wordCount; i++) {
      words[i] |= (long) BitUtil.VH_LE_LONG.get(bitmap, from + i * Long.BYTES);
    }
    findUsed();
  }

  private void findUsed() {
    int count = 0;
    for (int i = 0; i < wordCount; i++) {
      used[count] = (char) i;
      count += 1 - (Long.numberOfTrailingZeros(words[i]) >>> 6);
    }
    usedCount = count;
  }

  /** Adds at least the blocks from which one of {@code other} is from least to most blocks on. */
  void addAround(BlockSet other, int least, int most) {
    for (int i = 0; i < other.usedCount; i++) {
      int first = other.used[i] << 6;
      int last = (first + Long.SIZE - 1 - least) >> 6;
      for (int index = Math.max(0, (first - most) >> 6); index <= last; index++) {
        add(index << 6);
        words[index] = -1;
      }
    }
  }

  /**
   * Keeps the blocks from which one of {@code other} is from {@code least} to {@code most} blocks
   * on, and returns how many they are.
   */
  int retain(BlockSet other, int least, int most) {
    int kept = 0;
    int blocks = 0;
    for (int i = 0; i < usedCount; i++) {
      int index = used[i];
      long mask = most == 0 ? other.words[index] : other.window(index << 6, least, most);
      long word = words[index] & mask;
      words[index] = word;
      used[kept] = (char) index;
      kept += 1 - (Long.numberOfTrailingZeros(word) >>> 6);
      blocks += Long.bitCount(word);
    }
    usedCount = kept;
    return blocks;
  }

  private long window(int first, int least, int most) {
    long mask = 0;
    for (int block = first + least; block <= first + most && block < blockCount; block++) {
      mask |= (words[block >>> 6] >>> block) | ((words[(block >>> 6) + 1] << 1) << ~block);
    }
    return mask;
  }

  /** Returns the first block from {@code from} on, which may be past the last, or {@link #NONE}. */
  public int next(int from) {
    int index = from >>> 6;
    if (usedCount == 0 || index >= wordCount) {
      return NONE;
    }
    long word = words[index] & (-1L << from);
    while (word == 0) {
      if (++index == wordCount) {
        return NONE;
      }
      word = words[index];
    }
    return (index << 6) + Long.numberOfTrailingZeros(word);
  }

  /** Returns the end of the run of blocks that starts at {@code block}, or of a part of it. */
  public int runEnd(int block) {
    return block + Long.numberOfTrailingZeros(~(words[block >>> 6] >>> block));
  }
}
