package dev.rabinkarp.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.util.StringHelper;

/**
 * The fingerprints of those strings of a {@link LiteralSet} that are of similar length. Immutable.
 *
 * <p>A window of text is fingerprinted as the number that its bytes spell, which one or two loads
 * roll on, times a random multiplier. A Bloom filter knows the windows at each of a string's first
 * {@code stride} offsets, so that only every {@code stride}-th window of a text need be tried. A
 * hash table then leads from the head of a string to the strings that share it.
 */
final class WindowTable {
  /** A generous estimate of what the tables take for one string. */
  static final int BYTES_PER_STRING = 96;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Each table takes the strings from one of these lengths up to the next. */
  private static final int[] LENGTHS = {1, 2, 4, 8, 16, Integer.MAX_VALUE};

  private static final int MAX_WINDOW = 2 * Long.BYTES;
  private static final int MAX_STRIDE = 8;

  /** Differ from one JVM to the next, so that no list of patterns is slow everywhere. */
  private static final long[] MULTIPLIERS =
      new SplittableRandom(StringHelper.GOOD_FAST_HASH_SEED).longs(2).map(n -> n | 1).toArray();

  private static final long FIRST_MULTIPLIER = MULTIPLIERS[0];
  private static final long SECOND_MULTIPLIER = MULTIPLIERS[1];

  /** The bytes that every string has, and by which the hash table groups them. */
  final int head;

  final int stride;
  final int window;

  private final long[] filter;
  private final int filterShift;

  /** By slot: a head's fingerprint and the end of its group, or 0; and the group's start. */
  private final long[] slots;

  private final int[] groupStarts;
  private final int slotShift;

  /** Returns the tables for all strings of {@code set} but the empty one. */
  static WindowTable[] of(LiteralSet set) {
    List<WindowTable> tables = new ArrayList<>();
    int[] ids = new int[set.size()];
    for (int i = 1; i < LENGTHS.length; i++) {
      int count = 0;
      int shortest = Integer.MAX_VALUE;
      for (int id = 0; id < set.size(); id++) {
        int length = set.keys[id].length;
        if (length >= LENGTHS[i - 1] && length < LENGTHS[i]) {
          ids[count++] = id;
          shortest = Math.min(shortest, length);
        }
      }
      if (count > 0) {
        tables.add(new WindowTable(set.keys, Arrays.copyOf(ids, count), shortest));
      }
    }
    return tables.toArray(new WindowTable[0]);
  }

  private WindowTable(byte[][] keys, int[] ids, int shortest) {
    head = Math.min(shortest, MAX_WINDOW);
    // Few strings can afford short windows; those of many would be found all over a text.
    int leastWindow = ids.length <= 64 ? 4 + head / 4 : 6 + head / 3;
    stride = Math.max(1, Math.min(MAX_STRIDE, shortest - leastWindow + 1));
    window = Math.min(MAX_WINDOW, shortest - stride + 1);
    filter = new long[powerOfTwoAbove(Math.max(256, ids.length * stride / 3))];
    filterShift = Long.numberOfLeadingZeros(filter.length - 1L);
    slots = new long[powerOfTwoAbove(Math.max(64, ids.length * 2))];
    groupStarts = new int[slots.length];
    slotShift = Long.numberOfLeadingZeros(slots.length - 1L);
    byte[] previous = {};
    int slot = 0;
    for (int id : ids) {
      byte[] key = keys[id];
      for (int offset = 0; offset < stride; offset++) {
        long hash = hash(key, offset, window);
        filter[(int) (hash >>> filterShift)] |= bits(hash);
      }
      long hash = hash(key, 0, head);
      if (previous.length == 0 || !Arrays.equals(previous, 0, head, key, 0, head)) {
        slot = (int) (hash >>> slotShift);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        groupStarts[slot] = id;
      }
      slots[slot] = (hash & -1L << Integer.SIZE) | (id + 1);
      previous = key;
    }
  }

  private static int powerOfTwoAbove(int number) {
    return Integer.highestOneBit(number - 1) << 1;
  }

  /**
   * Returns the first of {@code at}, {@code at + stride} and so on where a string may have started
   * less than a stride before, or a place past {@code last}.
   */
  int nextSuspect(byte[] text, int at, int last) {
    int place = at;
    for (; place <= last; place += stride) {
      long hash = hash(text, place, window);
      if ((~filter[(int) (hash >>> filterShift)] & bits(hash)) == 0) {
        break;
      }
    }
    return place;
  }

  /**
   * Returns a slot whose strings may start at {@code at}, or -1. The first call passes -1 as {@code
   * previous}, and each later one the last result.
   */
  int nextSlot(byte[] text, int at, int previous) {
    long hash = hash(text, at, head);
    int slot = previous < 0 ? (int) (hash >>> slotShift) : (previous + 1) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((slots[slot] ^ hash) >>> Integer.SIZE == 0) {
        return slot;
      }
    }
    return -1;
  }

  int groupStart(int slot) {
    return groupStarts[slot];
  }

  int groupEnd(int slot) {
    return (int) slots[slot];
  }

  private static long bits(long hash) {
    return (1L << (hash >>> 28)) | (1L << (hash >>> 34));
  }

  /** Fingerprints {@code length} bytes, from 1 to 16. */
  private static long hash(byte[] text, int at, int length) {
    if (length > Long.BYTES) {
      return (word(text, at) * FIRST_MULTIPLIER)
          ^ (word(text, at + length - Long.BYTES) * SECOND_MULTIPLIER);
    }
    return (word(text, at) & (-1L >>> (Long.SIZE - Byte.SIZE * length))) * FIRST_MULTIPLIER;
  }

  /** Loads eight bytes, with zeros for those past the array. */
  private static long word(byte[] text, int at) {
    if (at <= text.length - Long.BYTES) {
      return (long) WORD.get(text, at);
    }
    long word = 0;
    for (int i = text.length - 1; i >= at; i--) {
      word = (word << Byte.SIZE) | (text[i] & 0xFF);
    }
    return word;
  }
}
