package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import java.io.IOException;
import java.util.Arrays;

/**
 * The different k-grams of one bucket, numbered as they are first seen. A hash only nominates an
 * entry; the text decides. New k-grams that follow each other in the text form a <i>chain</i> of
 * consecutive numbers, which a later copy follows by comparing one character for each.
 */
public final class GramTable {
  static final int NONE = -1;

  /** What this table and a {@link GramCounts} need for each entry. */
  private static final int BYTES_PER_GRAM = 64;

  private static final int MIN_CAPACITY = 4;
  private static final int MIN_SLOTS = 64;

  private final int k;
  private final CorpusText text;
  private final GramHash hasher;
  private final int hashMask;
  private final int maxSize;
  private int size;
  private int[] slots = new int[0];
  private int slotBits;

  private int[] hashes = new int[0];
  private long[] firstPositions = new long[0];
  private int[] byteLengths = new int[0];
  private int[] successors = new int[0];

  /** The last code point of each k-gram, complemented if the k-gram starts a chain. */
  private int[] lastCodePoints = new int[0];

  /** The hash of the last k-gram that {@link #addChain} passed. */
  private int lastHash;

  GramTable(int k, CorpusText text, GramHash hasher, long memory, int hashMask) {
    this.k = k;
    this.text = text;
    this.hasher = hasher;
    this.hashMask = hashMask;
    this.maxSize = (int) Math.max(MIN_CAPACITY, Math.min(1 << 24, memory / BYTES_PER_GRAM));
  }

  /** Empties the table for a bucket with at least this many occurrences. */
  void clear(int occurrences) {
    size = 0;
    resetSlots(Math.min(2L * maxSize, MIN_SLOTS + 4L * occurrences));
  }

  public int size() {
    return size;
  }

  /** Returns the number of the k-gram at {@code position}, or {@link #NONE}. */
  int find(int hash, long position, int bytes) throws IOException {
    for (int slot = probe(hash, home(hash)); slots[slot] != NONE; slot = probe(hash, next(slot))) {
      if (text.commonPrefix(firstPositions[slots[slot]], position, 0, bytes) == bytes) {
        return slots[slot];
      }
    }
    return NONE;
  }

  /**
   * Returns the k-gram that was last found after {@code gram}, if it ends in {@code codePoint};
   * else {@link #NONE}. That proves it equal to the k-gram in hand, with no look at the text.
   */
  int follow(int gram, int codePoint) {
    int successor = successors[gram];
    if (successor == NONE) {
      return NONE;
    }
    int last = lastCodePoints[successor];
    return last == codePoint || ~last == codePoint ? successor : NONE;
  }

  void setSuccessor(int gram, int successor) {
    successors[gram] = successor;
  }

  /**
   * Given that {@code gram} is at index {@code from}, counts it and those of its chain that are.
   */
  int matchChain(int gram, int[] values, int from, int to) {
    int limit = Math.min(to - from, size - gram);
    int mismatch =
        Arrays.mismatch(
            lastCodePoints, gram + 1, gram + limit, values, from + k, from + k + limit - 1);
    return mismatch < 0 ? limit : mismatch + 1;
  }

  /**
   * Passes the k-gram at index {@code from}, which is new, and those after it whose hash is new
   * too. Adds them all, unless the table is full.
   *
   * @return the number of k-grams passed
   */
  int addChain(int[] values, int from, int to, int firstHash, long position, int bytes) {
    int count = size == maxSize ? 0 : Math.min(to - from, maxSize - size);
    if (count == 0) {
      return skipChain(values, from, to, firstHash);
    }
    reserve(size + count);
    int first = size;
    int hash = firstHash;
    int slot = freeSlot(hash);
    int added = 0;
    while (true) {
      slots[slot] = first + added;
      hashes[first + added] = hash;
      if (++added == count) {
        break;
      }
      hash = hasher.roll(hash, values[from + added - 1], values[from + added + k - 1]);
      slot = probe(hash, home(hash));
      if (slots[slot] != NONE) {
        break;
      }
    }
    size += added;
    lastHash = hashes[size - 1];
    describeChain(first, values, from, position, bytes);
    return added;
  }

  private int skipChain(int[] values, int from, int to, int firstHash) {
    lastHash = firstHash;
    int end = from + 1;
    for (; end < to; end++) {
      int hash = hasher.roll(lastHash, values[end - 1], values[end + k - 1]);
      if (slots[probe(hash, home(hash))] != NONE) {
        break;
      }
      lastHash = hash;
    }
    return end - from;
  }

  private void describeChain(int first, int[] values, int from, long position, int bytes) {
    System.arraycopy(values, from + k - 1, lastCodePoints, first, size - first);
    long start = position;
    long end = position + bytes - DecodedText.width(lastCodePoints[first]);
    for (int gram = first; gram < size; gram++) {
      end += DecodedText.width(lastCodePoints[gram]);
      firstPositions[gram] = start;
      byteLengths[gram] = (int) (end - start);
      successors[gram] = NONE;
      start += DecodedText.width(values[from + gram - first]);
    }
    lastCodePoints[first] = ~lastCodePoints[first];
  }

  int lastHash() {
    return lastHash;
  }

  int hash(int gram) {
    return hashes[gram];
  }

  public long firstPosition(int gram) {
    return firstPositions[gram];
  }

  public int bytes(int gram) {
    return byteLengths[gram];
  }

  /** Returns how many bytes after {@code first} a later k-gram of its chain starts. */
  public long distance(int first, int later) {
    return firstPositions[later] - firstPositions[first];
  }

  /** Returns the first slot from {@code from} on that is free or has this hash. */
  private int probe(int hash, int from) {
    int slot = from;
    while (slots[slot] != NONE && ((hashes[slots[slot]] ^ hash) & hashMask) != 0) {
      slot = next(slot);
    }
    return slot;
  }

  private int freeSlot(int hash) {
    int slot = home(hash);
    while (slots[slot] != NONE) {
      slot = next(slot);
    }
    return slot;
  }

  private int home(int hash) {
    return ((hash & hashMask) * 0x9E3779B9) >>> -slotBits;
  }

  private int next(int slot) {
    return (slot + 1) & ((1 << slotBits) - 1);
  }

  private void resetSlots(long atLeast) {
    slotBits = Long.SIZE - Long.numberOfLeadingZeros(atLeast - 1);
    if (slots.length < 1 << slotBits) {
      slots = new int[1 << slotBits];
    }
    Arrays.fill(slots, 0, 1 << slotBits, NONE);
  }

  private void reserve(int entries) {
    if (entries > hashes.length) {
      grow(Math.min(maxSize, 2 * entries));
    }
    if (2 * entries > 1 << slotBits) {
      resetSlots(Math.min(4L * entries, 2L * maxSize));
      for (int gram = 0; gram < size; gram++) {
        slots[freeSlot(hashes[gram])] = gram;
      }
    }
  }

  private void grow(int capacity) {
    hashes = Arrays.copyOf(hashes, capacity);
    firstPositions = Arrays.copyOf(firstPositions, capacity);
    byteLengths = Arrays.copyOf(byteLengths, capacity);
    successors = Arrays.copyOf(successors, capacity);
    lastCodePoints = Arrays.copyOf(lastCodePoints, capacity);
  }
}
