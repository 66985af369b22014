package dev.rabinkarp.spark.internal.cut;

import dev.rabinkarp.spark.internal.block.ChangedInput;
import dev.rabinkarp.text.internal.Utf8;
import java.io.ByteArrayOutputStream;

/**
 * What is removed from one record's text.
 *
 * @param checksum that of the text
 * @param ranges starts and ends in turn, as offsets in its UTF-8
 * @param dropped whether the rest of the record goes too
 */
@SuppressWarnings("ArrayRecordComponent")
public record TextCuts(int checksum, int[] ranges, boolean dropped) {
  public boolean isEmpty() {
    return ranges.length == 0;
  }

  /** Throws unless this is the text that the cuts were made for. */
  public void check(byte[] text) {
    ChangedInput.unless(ChangedInput.checksum(text) == checksum);
  }

  /** Returns what the cuts leave of the text. */
  public byte[] apply(byte[] text) {
    ByteArrayOutputStream left = new ByteArrayOutputStream();
    int from = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      left.write(text, from, ranges[i] - from);
      from = ranges[i + 1];
    }
    left.write(text, from, text.length - from);
    return left.toByteArray();
  }

  /** Returns the ranges as UTF-16 offsets. */
  public int[] offsets(byte[] text) {
    int[] offsets = new int[ranges.length];
    for (int i = 0, at = 0, offset = 0; i < ranges.length; at = ranges[i++]) {
      offset += Utf8.utf16Length(text, at, ranges[i]);
      offsets[i] = offset;
    }
    return offsets;
  }
}
