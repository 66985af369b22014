package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;

/**
 * Chooses, in each of some strings, the neighbouring windows that the fewest others have. What many
 * patterns share, such as the start of a URL, is likely to be all over the text as well.
 */
final class RareWindows {
  /** Windows are chosen among those that start this early in a string. */
  static final int MAX_OFFSET = 255;

  /** In place of an offset: many other strings have even the rarest windows of this one. */
  static final int CROWDED = -1;

  /** How often a window may occur in the strings, on average, and still count as rare. */
  private static final int RARE = 4;

  /** If nearly all of so many strings are crowded among themselves, the rest are not examined. */
  private static final int SAMPLE = 4096;

  private static final int MAX_COUNT = Byte.MAX_VALUE;
  private static final int WORK_PER_WINDOW = 5;

  private RareWindows() {}

  /**
   * Returns for each string the offset of the first of {@code run} windows, or {@link #CROWDED}.
   */
  static int[] choose(byte[][] keys, int[] ids, int window, int run, WorkMeter meter)
      throws IOException {
    if (ids.length >= 4 * SAMPLE) {
      int[] sample = new int[SAMPLE];
      Arrays.setAll(sample, i -> ids[(int) ((long) i * ids.length / SAMPLE)]);
      int[] chosen = choose(keys, sample, window, run, meter);
      if (Arrays.stream(chosen).filter(offset -> offset != CROWDED).count() < SAMPLE / 10) {
        int[] offsets = new int[ids.length];
        Arrays.fill(offsets, CROWDED);
        return offsets;
      }
    }
    byte[] counts = new byte[WindowHash.slotsFor(Math.min(ids.length, 1 << 18) * 64)];
    int shift = WindowHash.shiftFor(counts.length);
    long total = 0;
    for (int id : ids) {
      byte[] key = keys[id];
      int windows = windows(key, window);
      for (int offset = 0; offset < windows; offset++) {
        int slot = (int) (WindowHash.of(key, offset, window) >>> shift);
        counts[slot] = (byte) Math.min(MAX_COUNT, counts[slot] + 1);
      }
      total += windows;
      meter.spend((long) WORK_PER_WINDOW * windows);
    }
    // Different windows share a count, which raises all counts by so much.
    double noise = (double) total / counts.length;
    double limit = run * Math.min(RARE + 2 * noise, MAX_COUNT - 1);
    int[] offsets = new int[ids.length];
    int[] sums = new int[MAX_OFFSET + 2];
    for (int i = 0; i < ids.length; i++) {
      byte[] key = keys[ids[i]];
      int windows = windows(key, window);
      for (int offset = 0; offset < windows; offset++) {
        sums[offset + 1] =
            sums[offset] + counts[(int) (WindowHash.of(key, offset, window) >>> shift)];
      }
      int best = Integer.MAX_VALUE;
      for (int offset = 0; offset + run <= windows; offset++) {
        best = Math.min(best, ((sums[offset + run] - sums[offset]) << Byte.SIZE) | offset);
      }
      offsets[i] = best >> Byte.SIZE > limit ? CROWDED : best & MAX_OFFSET;
      meter.spend((long) WORK_PER_WINDOW * windows);
    }
    return offsets;
  }

  private static int windows(byte[] key, int window) {
    return Math.min(MAX_OFFSET, key.length - window) + 1;
  }
}
