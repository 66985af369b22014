package dev.rabinkarp.search.internal.fuzzy;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.WholeValueVerifier;
import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Measures values against a {@link FuzzyPattern}. With two edits at most, trying each edit at each
 * difference is linear in the pattern, and needs no automaton.
 */
public final class FuzzyVerifier extends WholeValueVerifier {
  private static final int MAX_WIDTH = 4;

  private final FuzzyPattern pattern;
  private final int[] wanted;
  private final int maxBytes;

  /** The code points of the last value that was tested. */
  private int[] value = {};

  private int length;

  FuzzyVerifier(FuzzyPattern pattern, WorkMeter meter) {
    this(pattern, maxBytes(pattern), meter);
  }

  private FuzzyVerifier(FuzzyPattern pattern, int maxBytes, WorkMeter meter) {
    super(maxBytes, pattern.ignoreCase, meter);
    this.pattern = pattern;
    this.maxBytes = maxBytes;
    wanted = pattern.codePoints;
  }

  private static int maxBytes(FuzzyPattern pattern) {
    return Arrays.stream(pattern.codePoints).map(Utf8::encodedLength).sum()
        + MAX_WIDTH * pattern.maxEdits;
  }

  @Override
  protected boolean accepts(BytesRef bytes) {
    if (bytes.length > maxBytes || bytes.length < wanted.length - pattern.maxEdits) {
      return false;
    }
    decode(bytes);
    int prefix = pattern.prefixLength;
    return length >= prefix
        && Arrays.equals(wanted, 0, prefix, value, 0, prefix)
        && isWithin(pattern.maxEdits, prefix, prefix);
  }

  private void decode(BytesRef bytes) {
    value = ArrayUtil.grow(value, bytes.length);
    length = 0;
    int end = bytes.offset + bytes.length;
    for (int at = bytes.offset; at < end; at += Utf8.width(bytes.bytes[at])) {
      // Damaged text may end within a character.
      boolean whole = at + Utf8.width(bytes.bytes[at]) <= end;
      value[length++] = whole ? Utf8.decode(bytes.bytes, at) : Utf8.BOUNDARY;
    }
  }

  /** Returns whether the rest of the pattern becomes the rest of the value in so many edits. */
  private boolean isWithin(int edits, int inPattern, int inValue) {
    if (Math.abs((wanted.length - inPattern) - (length - inValue)) > edits) {
      return false;
    }
    int same = Arrays.mismatch(wanted, inPattern, wanted.length, value, inValue, length);
    int p = inPattern + same;
    int v = inValue + same;
    if (same < 0 || p == wanted.length || v == length) {
      return true;
    }
    return edits > 0
        && (isWithin(edits - 1, p + 1, v + 1)
            || isWithin(edits - 1, p + 1, v)
            || isWithin(edits - 1, p, v + 1)
            || (isTransposed(p, v) && isWithin(edits - 1, p + 2, v + 2)));
  }

  private boolean isTransposed(int p, int v) {
    return pattern.options.transpositions()
        && p + 1 < wanted.length
        && v + 1 < length
        && wanted[p] == value[v + 1]
        && wanted[p + 1] == value[v];
  }

  /** Returns the current occurrence, folded if case is ignored. */
  String value() {
    return new String(value, 0, length);
  }

  /** Returns the current occurrence's rank by {@code FuzzyTermsEnum}, which is 1 at best. */
  float similarity() {
    int edits = 0;
    while (!isWithin(edits, pattern.prefixLength, pattern.prefixLength)) {
      edits++;
    }
    return edits == 0 ? 1 : 1 - (float) edits / Math.min(length, wanted.length);
  }
}
