package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.FoldedText;
import dev.rabinkarp.search.internal.pattern.PatternLimits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Distinct strings in UTF-8, numbered in the order of their keys. A key is the form in which a
 * string is compared: the string itself, or its case folding. Immutable.
 */
public final class LiteralSet implements Accountable {
  /** Stands for no string where a number is expected. */
  static final int NONE = -1;

  final boolean ignoreCase;
  final byte[][] literals;
  final byte[][] keys;

  /** For each string, the last one before it whose key is a prefix of its own, or equal to it. */
  final int[] shorter;

  /** The bytes of all keys. */
  final long totalLength;

  /** Bounds on the bytes of text that a string other than the empty one can match. */
  final int minLength;

  final int maxLength;

  private final int hashCode;
  private final long ramBytesUsed;

  private LiteralSet(byte[][] literals, byte[][] keys, boolean ignoreCase) {
    this.literals = literals;
    this.keys = keys;
    this.ignoreCase = ignoreCase;
    shorter = new int[keys.length];
    long total = 0;
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    int hash = Boolean.hashCode(ignoreCase);
    long ram = RamUsageEstimator.sizeOf(shorter) + 2 * RamUsageEstimator.shallowSizeOf(keys);
    for (int id = 0; id < keys.length; id++) {
      byte[] key = keys[id];
      shorter[id] = id == 0 ? NONE : prefixOf(id - 1, commonPrefix(id - 1, key, 0, key.length));
      hash = 31 * hash + (int) WindowHash.ofAny(literals[id], 0, literals[id].length);
      total += key.length;
      shortest = key.length == 0 ? shortest : Math.min(shortest, key.length);
      longest = Math.max(longest, key.length);
      ram += RamUsageEstimator.sizeOf(key) * (ignoreCase ? 2 : 1);
    }
    totalLength = total;
    minLength = ignoreCase ? Math.max(1, shortest / FoldedText.MAX_SHRINKAGE) : shortest;
    maxLength = ignoreCase ? longest * FoldedText.MAX_SHRINKAGE : longest;
    ramBytesUsed = ram;
    hashCode = hash;
  }

  /** Copies a user's patterns, or refuses them before anything is copied. */
  public static LiteralSet of(Collection<String> patterns) {
    Objects.requireNonNull(patterns, "patterns must not be null");
    checkLimit(patterns.size(), PatternLimits.MAX_PATTERNS, "patterns");
    long length = 0;
    for (String pattern : patterns) {
      length += Objects.requireNonNull(pattern, "patterns must not contain null").length();
    }
    checkLimit(length, PatternLimits.MAX_TOTAL_LENGTH, "characters in its patterns");
    List<byte[]> encoded = new ArrayList<>(patterns.size());
    for (String pattern : patterns) {
      try {
        encoded.add(LiteralPattern.encode(pattern));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "pattern number " + (encoded.size() + 1) + " of the list: " + e.getMessage(), e);
      }
    }
    byte[][] sorted = encoded.toArray(new byte[0][]);
    Arrays.sort(sorted, Arrays::compareUnsigned);
    int size = 0;
    for (byte[] literal : sorted) {
      if (size == 0 || !Arrays.equals(literal, sorted[size - 1])) {
        sorted[size++] = literal;
      }
    }
    byte[][] distinct = Arrays.copyOf(sorted, size);
    return new LiteralSet(distinct, distinct, false);
  }

  private static void checkLimit(long count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "the query has "
              + count
              + " "
              + what
              + ", and the limit is "
              + limit
              + "; split the list over several queries");
    }
  }

  LiteralSet ignoringCase() {
    if (ignoreCase) {
      return this;
    }
    FoldedText folded = new FoldedText();
    byte[][][] pairs = new byte[literals.length][][];
    for (int i = 0; i < pairs.length; i++) {
      folded.fold(literals[i], 0, literals[i].length);
      pairs[i] = new byte[][] {Arrays.copyOf(folded.bytes, folded.length), literals[i]};
    }
    Arrays.sort(pairs, (a, b) -> Arrays.compareUnsigned(a[0], b[0]));
    byte[][] sortedKeys = new byte[pairs.length][];
    byte[][] sortedLiterals = new byte[pairs.length][];
    Arrays.setAll(sortedKeys, i -> pairs[i][0]);
    Arrays.setAll(sortedLiterals, i -> pairs[i][1]);
    return new LiteralSet(sortedLiterals, sortedKeys, true);
  }

  int size() {
    return keys.length;
  }

  boolean hasEmpty() {
    return keys.length > 0 && keys[0].length == 0;
  }

  String literal(int id) {
    return new String(literals[id], StandardCharsets.UTF_8);
  }

  /** Returns the last string whose key equals a text, or {@link #NONE}. */
  int find(byte[] text, int from, int to) {
    int id = floor(text, from, to);
    return id != NONE && Arrays.equals(keys[id], 0, keys[id].length, text, from, to) ? id : NONE;
  }

  /** Returns the last of the longest strings with whose key a text starts, or {@link #NONE}. */
  int longestPrefix(byte[] text, int from, int to) {
    int id = floor(text, from, to);
    return id == NONE ? NONE : prefixOf(id, commonPrefix(id, text, from, to));
  }

  /** Returns the last string whose key does not sort behind a text, or {@link #NONE}. */
  private int floor(byte[] text, int from, int to) {
    int above = keys.length;
    int notAbove = NONE;
    while (above - notAbove > 1) {
      int middle = (notAbove + above) >>> 1;
      if (Arrays.compareUnsigned(keys[middle], 0, keys[middle].length, text, from, to) <= 0) {
        notAbove = middle;
      } else {
        above = middle;
      }
    }
    return notAbove;
  }

  /** Returns how many leading bytes a text shares with the key of {@code id}. */
  int commonPrefix(int id, byte[] text, int from, int to) {
    int mismatch = Arrays.mismatch(keys[id], 0, keys[id].length, text, from, to);
    return mismatch < 0 ? keys[id].length : mismatch;
  }

  /** Returns the longest string up to {@code id} whose key is within the first bytes of its key. */
  private int prefixOf(int id, int bytes) {
    int prefix = id;
    while (prefix != NONE && keys[prefix].length > bytes) {
      prefix = shorter[prefix];
    }
    return prefix;
  }

  @Override
  public long ramBytesUsed() {
    return ramBytesUsed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiteralSet that
        && hashCode == that.hashCode
        && ignoreCase == that.ignoreCase
        && Arrays.deepEquals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return hashCode;
  }
}
