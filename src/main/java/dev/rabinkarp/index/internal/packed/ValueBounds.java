package dev.rabinkarp.index.internal.packed;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/** Maps a field's values to their places in its text and back, for one thread. */
final class ValueBounds {
  private static final int MAX_STEPS = 8;

  private final Packs field;
  private final RandomAccessInput in;

  /** The bytes of half as many values of the mean length. */
  private final long nearBytes;

  /** The pack used last. */
  private int number;

  /** The value that was located last, and its bounds. */
  int value = -1;

  long start;
  long end;

  ValueBounds(Packs field, IndexInput input) throws IOException {
    this.field = field;
    in = input.randomAccessSlice(0, input.length());
    nearBytes = MAX_STEPS / 2 * field.shape.bytes() / Math.max(1, field.shape.docCount());
  }

  void locate(int target) throws IOException {
    if (target != value) {
      start = target == value + 1 ? end : target == 0 ? 0 : endOf(target - 1);
      end = endOf(target);
      value = target;
      if (start < 0
          || end < start
          || end > field.shape.bytes()
          || end - start > Integer.MAX_VALUE) {
        throw new CorruptIndexException(
            "value " + value + " at " + start + "-" + end, in.toString());
      }
    }
  }

  private long endOf(int target) throws IOException {
    if (target < field.firstValues[number] || target >= field.firstValues[number + 1]) {
      number = field.ending(target);
    }
    return field.textStarts[number]
        + field
            .packs[number]
            .ends()
            .get(in, field.fileStarts[number], target - field.firstValues[number]);
  }

  /** Steps on to the value with a byte if that is quicker than a search, as among dense hits. */
  private boolean isNear(long offset) throws IOException {
    if (offset - end < nearBytes) {
      for (int i = 0; i < MAX_STEPS && offset >= end && value + 1 < field.shape.docCount(); i++) {
        locate(value + 1);
      }
    }
    return offset >= start && offset < end;
  }

  /** Locates the value that holds a byte of the text. */
  void locateByte(long offset) throws IOException {
    if (isNear(offset)) {
      return;
    }
    if (offset < field.textStarts[number] || offset >= field.textStarts[number + 1]) {
      number = field.holding(offset);
    }
    Pack pack = field.packs[number];
    long base = field.fileStarts[number];
    int within = (int) (offset - field.textStarts[number]);
    int granule = within >>> pack.granuleShift();
    int low = Math.max(0, pack.granules().get(in, base, granule));
    int high = Math.min(pack.values(), pack.granules().get(in, base, granule + 1));
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pack.ends().get(in, base, middle) <= within) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    locate((int) Math.min(field.shape.docCount() - 1, (long) field.firstValues[number] + low));
    if (offset < start || offset >= end) {
      throw new CorruptIndexException("no value holds byte " + offset, in.toString());
    }
  }
}
