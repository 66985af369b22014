package dev.rabinkarp.spark.internal.block;

/** What one task knows of its keys. Slots rise with keys, so a sorted question reads in order. */
final class KeyCounts {
  private static final long OWN = 1L << 31;
  private static final long REFERENCE = 1L << 30;
  private static final long SHARED = 1L << 29;
  private static final long MAX_SURPLUS = SHARED - 1;

  /** A key of 32 bits, the flags, and the surplus; or 0. */
  private final long[] slots;

  KeyCounts(long keys) {
    this.slots = new long[Math.toIntExact(keys + keys / 2 + 1)];
  }

  /** Notes that a block has one span with a key, and {@code surplus} more. */
  void add(long key, boolean reference, boolean sharedInBlock, int surplus) {
    int slot = slotOf(key);
    long known = slots[slot];
    long flags = (reference ? REFERENCE : OWN) | (sharedInBlock || known != 0 ? SHARED : 0);
    long sum = Math.min(MAX_SURPLUS, (known & MAX_SURPLUS) + surplus);
    slots[slot] = key << Integer.SIZE | (known & ~MAX_SURPLUS) | flags | sum;
  }

  int slotOf(long key) {
    int slot = (int) ((key * slots.length) >>> Integer.SIZE);
    while (slots[slot] != 0 && slots[slot] >>> Integer.SIZE != key) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  boolean isShared(int slot) {
    return (slots[slot] & SHARED) != 0;
  }

  boolean isInBothCorpora(int slot) {
    return (~slots[slot] & (OWN | REFERENCE)) == 0;
  }

  int surplus(int slot) {
    return (int) (slots[slot] & MAX_SURPLUS);
  }
}
