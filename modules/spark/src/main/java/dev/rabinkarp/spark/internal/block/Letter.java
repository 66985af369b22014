package dev.rabinkarp.spark.internal.block;

/**
 * Packed data on its way from a block to a task, or back. Letters arrive by rising address, and so
 * in the order of the corpus.
 *
 * @param address the receiving task, then the block's partition, then its number there
 */
@SuppressWarnings("ArrayRecordComponent")
public record Letter(long address, byte[] body) {
  private static final int BITS = 21;

  /** The most tasks in a step, and the most blocks in a partition. */
  public static final int MAX_COUNT = 1 << BITS;

  /** Returns the id of a block, or of anything else that a partition has a row of. */
  public static long blockId(int partition, int number) {
    if (partition >= MAX_COUNT || number >= MAX_COUNT) {
      throw new IllegalArgumentException(
          "the limit is " + MAX_COUNT + " partitions of as many blocks; repartition the input");
    }
    return (long) partition << BITS | number;
  }

  static int partitionOf(long block) {
    return (int) (block >>> BITS);
  }

  public static Letter from(long block, int task, byte[] body) {
    return new Letter((long) task << (2 * BITS) | block, body);
  }

  static Letter to(long block, byte[] body) {
    return from(block, partitionOf(block), body);
  }

  /** Returns the task that gets the letter with this address. */
  public static int receiver(long address) {
    return (int) (address >>> (2 * BITS));
  }

  /** Returns which of {@code tasks} a key belongs to. Each has a range of keys. */
  static int taskOf(long key, int tasks) {
    return (int) Math.multiplyHigh(key, 2L * tasks);
  }

  /** Returns where a key lies in its task's range, as 32 bits. That is all of it that travels. */
  static long shortKey(long key, int tasks) {
    return (key * 2 * tasks) >>> Integer.SIZE;
  }

  public long block() {
    return address & ((1L << (2 * BITS)) - 1);
  }
}
