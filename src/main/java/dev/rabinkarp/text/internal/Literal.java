package dev.rabinkarp.text.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A string prepared for comparison with UTF-8 text, exactly or ignoring case. Immutable. */
public final class Literal {
  static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final long firstWord;
  private final boolean folds;
  private final int codePoints;
  private final int minLength;
  private final int maxLength;

  /** The longest stretch in which every variant of a character takes the same number of bytes. */
  final int coreStart;

  final int coreEnd;

  private @Nullable WeakReference<PrefixTables> shared;

  /** Prepares {@code bytes}, which must be well-formed UTF-8 and must not change afterwards. */
  public Literal(byte[] bytes, boolean ignoreCase) {
    int count = 0;
    int shrink = 0;
    int grow = 0;
    int runStart = 0;
    int bestStart = 0;
    int bestEnd = 0;
    boolean anyVariants = false;
    for (int at = 0; at < bytes.length; count++) {
      int width = Utf8.width(bytes[at]);
      int codePoint = Utf8.decode(bytes, at);
      at += width;
      if (ignoreCase && CaseFolding.hasVariants(codePoint)) {
        anyVariants = true;
        int min = width;
        int max = width;
        for (int variant : CaseFolding.variants(codePoint)) {
          min = Math.min(min, Utf8.encodedLength(variant));
          max = Math.max(max, Utf8.encodedLength(variant));
        }
        shrink += width - min;
        grow += max - width;
        if (min != max) {
          runStart = at;
        }
      }
      if (at - runStart > bestEnd - bestStart) {
        bestStart = runStart;
        bestEnd = at;
      }
    }
    this.bytes = bytes;
    this.firstWord = (long) WORD.get(Arrays.copyOf(bytes, Long.BYTES), 0);
    this.folds = anyVariants;
    this.codePoints = count;
    this.minLength = bytes.length - shrink;
    this.maxLength = bytes.length + grow;
    this.coreStart = bestStart;
    this.coreEnd = bestEnd;
  }

  /** Returns the string as it was given. Do not modify. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns whether a match may differ from {@link #bytes()}, in case. */
  public boolean folds() {
    return folds;
  }

  /** Returns the length in code points, which every match shares. */
  public int codePoints() {
    return codePoints;
  }

  /** Returns the fewest bytes that a match can take. */
  public int minLength() {
    return minLength;
  }

  /** Returns the most bytes that a match can take. */
  public int maxLength() {
    return maxLength;
  }

  /**
   * Builds the tables, unless a finder still has them. They are never kept for the literal's sake.
   */
  synchronized PrefixTables prefixTables() {
    PrefixTables tables = shared == null ? null : shared.get();
    if (tables == null) {
      tables = new PrefixTables(this);
      shared = new WeakReference<>(tables);
    }
    return tables;
  }

  /** Returns the form in which {@code codePoint} is compared. */
  int normalize(int codePoint) {
    return folds ? CaseFolding.fold(codePoint) : codePoint;
  }

  /**
   * Returns how many leading bytes agree with the text at {@code at}, which must leave room for all
   * of them. If the literal folds, so do ASCII letters here.
   */
  int commonPrefix(byte[] text, int at) {
    int length = bytes.length;
    int agreed = 0;
    if (folds) {
      while (agreed <= length - Long.BYTES
          && lower((long) WORD.get(text, at + agreed)) == lower((long) WORD.get(bytes, agreed))) {
        agreed += Long.BYTES;
      }
      while (agreed < length && lower(text[at + agreed] & 0xFFL) == lower(bytes[agreed] & 0xFFL)) {
        agreed++;
      }
      return agreed;
    }
    if (length <= Long.BYTES && at <= text.length - Long.BYTES) {
      long differences = (long) WORD.get(text, at) ^ firstWord;
      return Math.min(length, Long.numberOfTrailingZeros(differences) >>> 3);
    }
    int mismatch = Arrays.mismatch(bytes, 0, length, text, at, at + length);
    return mismatch < 0 ? length : mismatch;
  }

  /** Lower-cases the ASCII letters among the eight bytes of {@code word}. */
  private static long lower(long word) {
    long low = word & 0x7F7F7F7F7F7F7F7FL;
    long fromA = low + 0x3F3F3F3F3F3F3F3FL;
    long pastZ = low + 0x2525252525252525L;
    return word | ((fromA & ~pastZ & ~word & 0x8080808080808080L) >>> 2);
  }
}
