package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.SuffixAutomaton;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;

/** A {@link GivenText} encoded as the index would. Immutable. */
final class SharedText implements Accountable {
  private static final int NANOS_PER_CODE_POINT = 4;

  final byte[] bytes;

  /** In code points. */
  final int length;

  /** The byte at which each code point starts, and the end. */
  final int[] offsets;

  SharedText(String text, int length, WorkMeter meter) throws IOException {
    this.length = length;
    offsets = new int[length + 1];
    byte[] utf8 = new byte[text.length()];
    for (int i = 0, at = 0; i < length; i++) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      boolean unpaired =
          codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
      utf8 = ArrayUtil.grow(utf8, offsets[i] + Utf8.encodedLength(codePoint));
      offsets[i + 1] = Utf8.encode(unpaired ? 0xFFFD : codePoint, utf8, offsets[i]);
      meter.spend(NANOS_PER_CODE_POINT);
    }
    bytes = utf8.length == offsets[length] ? utf8 : Arrays.copyOf(utf8, offsets[length]);
  }

  /** Returns the bytes of a range of code points. */
  BytesRef slice(int from, int to) {
    return new BytesRef(bytes, offsets[from], offsets[to] - offsets[from]);
  }

  /** Returns how many code points from index {@code first} on fit into {@code size} bytes. */
  int wholeCodePoints(int first, int size) {
    int end = offsets[first] + size;
    int last = Math.min(first + size, length);
    if (offsets[last] == end) {
      return last - first;
    }
    int found = Arrays.binarySearch(offsets, first, last, end);
    return (found < 0 ? -found - 2 : found) - first;
  }

  SuffixAutomaton automaton(WorkMeter meter) throws IOException {
    int[] codePoints = new int[length];
    for (int i = 0; i < length; i++) {
      codePoints[i] = Utf8.decode(bytes, offsets[i]);
      meter.spend(NANOS_PER_CODE_POINT);
    }
    try {
      return new SuffixAutomaton(codePoints, work -> spend(meter, work));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void spend(WorkMeter meter, int work) {
    try {
      meter.spend(work);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(bytes) + RamUsageEstimator.sizeOf(offsets);
  }
}
