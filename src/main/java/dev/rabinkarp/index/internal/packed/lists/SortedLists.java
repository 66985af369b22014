package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.packed.bits.BitWriter;

/**
 * The lists of one tier in memory.
 *
 * @param blocks those of one bucket after another, each list in rising order
 * @param starts where each bucket's start, and the last one's end
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record SortedLists(char[] blocks, int[] starts) {
  int size() {
    return starts[starts.length - 1];
  }

  /** Returns the lists for half as many buckets. */
  SortedLists halved() {
    int half = (starts.length - 1) / 2;
    char[] joined = new char[size()];
    int[] joinedStarts = new int[half + 1];
    for (int bucket = 0; bucket < half; bucket++) {
      joinedStarts[bucket + 1] = unite(bucket, bucket + half, joined, joinedStarts[bucket]);
    }
    return new SortedLists(joined, joinedStarts);
  }

  private int unite(int first, int second, char[] joined, int from) {
    int size = from;
    int i = starts[first];
    int j = starts[second];
    int firstEnd = starts[first + 1];
    int secondEnd = starts[second + 1];
    while (i < firstEnd && j < secondEnd) {
      int difference = blocks[i] - blocks[j];
      joined[size++] = (char) (blocks[j] + (difference & (difference >> 31)));
      i += (difference - 1) >>> 31;
      j += ~difference >>> 31;
    }
    System.arraycopy(blocks, i, joined, size, firstEnd - i);
    size += firstEnd - i;
    System.arraycopy(blocks, j, joined, size, secondEnd - j);
    return size + secondEnd - j;
  }

  /** Codes all lists, and sets where each starts and the last ends. */
  BitWriter encode(int blockCount, int[] offsets) {
    BitWriter lists = new BitWriter();
    int[] scratch = new int[blockCount];
    for (int bucket = 1; bucket < starts.length; bucket++) {
      ListCodec.write(blocks, starts[bucket - 1], starts[bucket], blockCount, scratch, lists);
      offsets[bucket] = lists.size();
    }
    return lists;
  }
}
