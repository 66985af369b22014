package dev.rabinkarp.repeats;

import java.io.IOException;
import java.util.Arrays;

/**
 * The different k-grams of one bucket, numbered as they are first seen, with what is known of their
 * occurrences. A hash only nominates an entry; the text decides.
 */
final class GramTable {
  static final int NONE = -1;

  private static final int BYTES_PER_GRAM = 64;
  private static final int MIN_CAPACITY = 4;
  private static final int MAX_INITIAL_SLOTS = 1024;

  private final Text text;
  private final int hashMask;
  private final int maxSize;
  private int size;
  private int[] slots = new int[0];
  private int slotBits;

  private int[] hashes = new int[0];
  private long[] firstPositions = new long[0];
  private int[] byteLengths = new int[0];
  private byte[] firstWidths = new byte[0];
  private int[] lastCodePoints = new int[0];
  private int[] successors = new int[0];
  private long[] counts = new long[0];
  private int[] lefts = new int[0];
  private int[] lastDocuments = new int[0];
  private int[] documentCounts = new int[0];

  GramTable(Text text, long memory, int hashMask) {
    this.text = text;
    this.hashMask = hashMask;
    this.maxSize = (int) Math.max(MIN_CAPACITY, Math.min(1 << 24, memory / BYTES_PER_GRAM));
  }

  /** Empties the table for a bucket with this many occurrences. */
  void clear(long occurrences) {
    size = 0;
    int expected = (int) Math.min(MAX_INITIAL_SLOTS, 4 * Math.min(maxSize, occurrences));
    resetSlots(Integer.SIZE - Integer.numberOfLeadingZeros(expected - 1));
  }

  int size() {
    return size;
  }

  /**
   * Returns the number of the k-gram at {@code position}, adding it if it is new, or {@link #NONE}
   * if it is new and the table is full.
   */
  int find(int hash, long position, int bytes, int first, int last) throws IOException {
    int slot = home(hash);
    for (int gram = slots[slot]; gram != NONE; gram = slots[slot]) {
      if (((hashes[gram] ^ hash) & hashMask) == 0
          && text.commonPrefix(firstPositions[gram], position, 0, bytes) == bytes) {
        return gram;
      }
      slot = (slot + 1) & ((1 << slotBits) - 1);
    }
    if (size == hashes.length && !grow()) {
      return NONE;
    }
    int gram = size++;
    slots[slot] = gram;
    hashes[gram] = hash;
    firstPositions[gram] = position;
    byteLengths[gram] = bytes;
    firstWidths[gram] = (byte) CodePoints.width(first);
    lastCodePoints[gram] = last;
    successors[gram] = NONE;
    counts[gram] = 0;
    if (2 * size > 1 << slotBits) {
      rehash();
    }
    return gram;
  }

  /**
   * Returns the k-gram that last followed {@code gram}, if it ends in {@code codePoint}; else
   * {@link #NONE}. That proves it equal to the k-gram in hand, with no look at the text.
   */
  int follow(int gram, int codePoint) {
    int successor = successors[gram];
    return successor != NONE && lastCodePoints[successor] == codePoint ? successor : NONE;
  }

  void setSuccessor(int gram, int successor) {
    successors[gram] = successor;
  }

  /** Counts an occurrence after the code point {@code left}. Documents must come in order. */
  void count(int gram, int left, int document) {
    if (counts[gram]++ == 0) {
      lefts[gram] = left;
      lastDocuments[gram] = document;
      documentCounts[gram] = 1;
      return;
    }
    if (lefts[gram] != left) {
      lefts[gram] = CodePoints.BOUNDARY;
    }
    if (lastDocuments[gram] != document) {
      lastDocuments[gram] = document;
      documentCounts[gram]++;
    }
  }

  int hash(int gram) {
    return hashes[gram];
  }

  long firstPosition(int gram) {
    return firstPositions[gram];
  }

  int bytes(int gram) {
    return byteLengths[gram];
  }

  /** Returns the number of bytes in the first code point. */
  int firstWidth(int gram) {
    return firstWidths[gram];
  }

  long occurrences(int gram) {
    return counts[gram];
  }

  int documents(int gram) {
    return documentCounts[gram];
  }

  /** Returns whether one and the same code point precedes all occurrences. */
  boolean extendsLeft(int gram) {
    return lefts[gram] != CodePoints.BOUNDARY;
  }

  private int home(int hash) {
    return ((hash & hashMask) * 0x9E3779B9) >>> -slotBits;
  }

  private void resetSlots(int bits) {
    slotBits = bits;
    if (slots.length < 1 << bits) {
      slots = new int[1 << bits];
    }
    Arrays.fill(slots, 0, 1 << bits, NONE);
  }

  private void rehash() {
    resetSlots(slotBits + 1);
    for (int gram = 0; gram < size; gram++) {
      int slot = home(hashes[gram]);
      while (slots[slot] != NONE) {
        slot = (slot + 1) & ((1 << slotBits) - 1);
      }
      slots[slot] = gram;
    }
  }

  private boolean grow() {
    if (size == maxSize) {
      return false;
    }
    int capacity = Math.min(maxSize, Math.max(MIN_CAPACITY, 2 * size));
    hashes = Arrays.copyOf(hashes, capacity);
    firstPositions = Arrays.copyOf(firstPositions, capacity);
    byteLengths = Arrays.copyOf(byteLengths, capacity);
    firstWidths = Arrays.copyOf(firstWidths, capacity);
    lastCodePoints = Arrays.copyOf(lastCodePoints, capacity);
    successors = Arrays.copyOf(successors, capacity);
    counts = Arrays.copyOf(counts, capacity);
    lefts = Arrays.copyOf(lefts, capacity);
    lastDocuments = Arrays.copyOf(lastDocuments, capacity);
    documentCounts = Arrays.copyOf(documentCounts, capacity);
    return true;
  }
}
