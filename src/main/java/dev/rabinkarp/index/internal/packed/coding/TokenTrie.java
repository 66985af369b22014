package dev.rabinkarp.index.internal.packed.coding;

/**
 * Finds the longest string of a dictionary at a place in a text. The nodes are slots of a hash
 * table, each found by the hash of its whole prefix, so that the loads of one walk do not wait for
 * each other.
 */
final class TokenTrie {
  private static final int MULTIPLIER = 0x9E3779B1;
  private static final int HAS_TOKEN = Integer.MIN_VALUE;
  private static final int SLOTS_PER_TOKEN = 8;

  /** A node's key is its parent and its byte. The parents up to 256 stand for single bytes. */
  private final int[] keys;

  private final char[] tokens;
  private final int shift;
  private int free;

  /** The length of the string that {@link #longest} found last. */
  int length;

  /** Creates a trie of the single bytes, for up to {@code capacity} tokens: a power of two. */
  TokenTrie(int capacity) {
    keys = new int[SLOTS_PER_TOKEN * capacity];
    tokens = new char[keys.length];
    shift = Integer.numberOfLeadingZeros(keys.length) + 1;
    free = keys.length * 3 / 4;
  }

  boolean isFull() {
    return free < TokenTable.MAX_LENGTH;
  }

  /** Adds a string of two or more bytes, unless it has a token already. Returns whether it did. */
  boolean add(byte[] bytes, int from, int count, int token) {
    int parent = (bytes[from] & 0xFF) + 1;
    int hash = parent * MULTIPLIER;
    int slot = 0;
    for (int i = 1; i < count; i++) {
      int b = bytes[from + i] & 0xFF;
      int key = (parent << Byte.SIZE) | b;
      hash = (hash + b + 1) * MULTIPLIER;
      slot = hash >>> shift;
      while (keys[slot] != 0 && (keys[slot] & ~HAS_TOKEN) != key) {
        slot = (slot + 1) & (keys.length - 1);
      }
      if (keys[slot] == 0) {
        keys[slot] = key;
        free--;
      }
      parent = slot + TokenTable.SINGLES + 1;
    }
    if (keys[slot] < 0) {
      return false;
    }
    keys[slot] |= HAS_TOKEN;
    tokens[slot] = (char) token;
    return true;
  }

  /** Returns the token of the longest string that starts at {@code from} and ends by {@code to}. */
  int longest(byte[] text, int from, int to) {
    int[] nodes = keys;
    int first = text[from] & 0xFF;
    int parent = first + 1;
    int hash = parent * MULTIPLIER;
    int best = 1;
    int most = Math.min(to - from, TokenTable.MAX_LENGTH);
    for (int i = 1; i < most; i++) {
      int b = text[from + i] & 0xFF;
      int key = (parent << Byte.SIZE) | b;
      hash = (hash + b + 1) * MULTIPLIER;
      int slot = hash >>> shift;
      int node = nodes[slot];
      while ((node & ~HAS_TOKEN) != key && node != 0) {
        slot = (slot + 1) & (nodes.length - 1);
        node = nodes[slot];
      }
      if (node == 0) {
        break;
      }
      // The slot and the length of the last node with a token, chosen without a branch.
      best ^= (best ^ ((slot << 4) | (i + 1))) & (node >> 31);
      parent = slot + TokenTable.SINGLES + 1;
    }
    length = best & 0xF;
    return length == 1 ? first : tokens[best >>> 4];
  }
}
