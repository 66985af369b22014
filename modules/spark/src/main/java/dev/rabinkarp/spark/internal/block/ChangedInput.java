package dev.rabinkarp.spark.internal.block;

import java.util.zip.CRC32C;

/** Says that two passes over the input disagree, so that cuts would fall on the wrong text. */
public final class ChangedInput extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private ChangedInput() {
    super(
        "the input changed between two passes over it; leave its files alone while the job runs,"
            + " and checkpoint a Dataset that is not deterministic");
  }

  /** Throws unless {@code same}. */
  public static void unless(boolean same) {
    if (!same) {
      throw new ChangedInput();
    }
  }

  /** Returns the number by which a later pass knows a text again. */
  public static int checksum(byte[] text) {
    return checksum(text, 0, text.length);
  }

  static int checksum(byte[] text, int from, int to) {
    CRC32C crc = new CRC32C();
    crc.update(text, from, to - from);
    return (int) crc.getValue();
  }
}
