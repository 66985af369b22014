package dev.rabinkarp.index.internal.packed.coding;

import java.util.Arrays;

/**
 * Learns a dictionary from a sample of a text. One pass parses the sample with the strings known so
 * far, and joins two tokens once they have been neighbours often enough, as OnPair does (Gargiulo
 * and Venturini, arXiv 2508.02280). That makes more strings than fit, and many that serve only as
 * steps to longer ones; a second pass keeps those that are used most.
 */
final class DictionaryTrainer {
  private static final int PIECE = 256;
  private static final int SAMPLE_PER_TOKEN = 96;

  /** How often two tokens are seen side by side before they are joined. */
  private static final int THRESHOLD = 3;

  /** How many strings are learned for each that is kept. */
  private static final int SURPLUS = 2;

  private final byte[] text;
  private final int length;
  private final int pieces;
  private final int sampled;
  private final TokenTable learned;
  private final TokenTrie trie;

  private DictionaryTrainer(byte[] text, int length, int capacity) {
    this.text = text;
    this.length = length;
    pieces = (length + PIECE - 1) / PIECE;
    sampled = Math.min(pieces, capacity * SAMPLE_PER_TOKEN / PIECE);
    learned = new TokenTable(SURPLUS * capacity);
    trie = new TokenTrie(SURPLUS * capacity);
  }

  /** Returns a dictionary of at most {@code capacity} strings, sorted after the single bytes. */
  static TokenTable train(byte[] text, int length, int capacity) {
    DictionaryTrainer trainer = new DictionaryTrainer(text, length, capacity);
    trainer.joinPairs();
    return trainer.keepBest(trainer.countUses(), capacity);
  }

  /** A prime stride visits each piece once, and any run of steps is spread over the whole text. */
  private int pieceStart(int step) {
    return (int) (step * 2_654_435_761L % pieces) * PIECE;
  }

  private void joinPairs() {
    // A pair takes the slot of another that was seen once; that only delays the other.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(sampled * PIECE / 4);
    int[] pairs = new int[1 << bits];
    byte[] counts = new byte[pairs.length];
    for (int step = 0; step < sampled; step++) {
      int at = pieceStart(step);
      int end = Math.min(length, at + PIECE);
      int previous = 0;
      int previousLength = TokenTable.MAX_LENGTH;
      while (at < end) {
        int token = trie.longest(text, at, end);
        int joined = previousLength + trie.length;
        int pair = (previous << Character.SIZE) | token;
        at += trie.length;
        previous = token;
        previousLength = trie.length;
        if (joined > TokenTable.MAX_LENGTH) {
          continue;
        }
        int slot = (pair * 0x9E3779B1) >>> -bits;
        if (pairs[slot] != pair) {
          if (--counts[slot] <= 0) {
            pairs[slot] = pair;
            counts[slot] = 1;
          }
        } else if (++counts[slot] == THRESHOLD) {
          counts[slot] = 0;
          if (learned.isFull() || trie.isFull()) {
            return;
          }
          if (trie.add(text, at - joined, joined, learned.size())) {
            previous = learned.add(text, at - joined, joined);
            previousLength = joined;
          }
        }
      }
    }
  }

  /** Counts in other pieces than were learned from, where the text has enough. */
  private int[] countUses() {
    int[] uses = new int[learned.size()];
    for (int step = sampled; step < 2 * sampled; step++) {
      int at = pieceStart(step);
      for (int end = Math.min(length, at + PIECE); at < end; at += trie.length) {
        uses[trie.longest(text, at, end)]++;
      }
    }
    return uses;
  }

  private TokenTable keepBest(int[] uses, int capacity) {
    long[] ranked = new long[uses.length - TokenTable.SINGLES];
    for (int token = TokenTable.SINGLES; token < uses.length; token++) {
      ranked[token - TokenTable.SINGLES] = ((long) uses[token] << Integer.SIZE) | token;
    }
    Arrays.sort(ranked);
    byte[][] kept = new byte[Math.min(ranked.length, capacity - TokenTable.SINGLES)][];
    byte[] bytes = new byte[TokenTable.SLACK];
    for (int i = 0; i < kept.length; i++) {
      int token = (int) ranked[ranked.length - 1 - i];
      learned.get(token, bytes);
      kept[i] = Arrays.copyOf(bytes, learned.length(token));
    }
    Arrays.sort(kept, Arrays::compareUnsigned);
    TokenTable dictionary = new TokenTable(capacity);
    for (byte[] string : kept) {
      dictionary.add(string, 0, string.length);
    }
    return dictionary;
  }
}
