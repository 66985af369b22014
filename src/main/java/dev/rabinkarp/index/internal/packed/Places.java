package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.packed.lists.BlockFinder;
import dev.rabinkarp.index.internal.packed.lists.BlockSet;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of a field's whole text in which a literal may start: the blocks that the lists leave,
 * and the end of each pack from which a match could run into the next. For one thread.
 */
final class Places {
  /** Rough nanoseconds to search a block: to reach it, and for each 64 of its bytes. */
  private static final int PER_BLOCK = 300;

  private static final int PER_PLAIN_LINE = 8;
  private static final int PER_CODED_LINE = 24;
  private static final int PER_PACK = 1000;

  private final Packs field;
  private final BlockFinder finder;
  private final int maxLength;
  private final int blockShift;
  private int number;

  /** The blocks of that pack, once they are known. */
  private @Nullable BlockSet blocks;

  /** The current range. */
  long from;

  long to;

  Places(PackedValues values, Needle needle) throws IOException {
    field = values.packs;
    maxLength = needle.literal().maxLength();
    blockShift = field.scheme.blockShift();
    finder =
        new BlockFinder(
            needle.literal(),
            needle.grams(field.scheme),
            values.input(),
            blockCount(field.largest));
  }

  private int blockCount(int pack) {
    return field.scheme.blockCount(field.packs[pack].length());
  }

  /**
   * Estimates from one pack how many places there are: blocks, or documents if it leaves every
   * block.
   */
  long estimate() throws IOException {
    int pack = field.largest;
    int all = blockCount(pack);
    int listed = finder.estimate(field.packs[pack].tiers(), field.fileStarts[pack], all);
    return listed == all
        ? Math.max(field.shape.docCount(), field.shape.bytes() >> blockShift)
        : listed * field.shape.bytes() / field.packs[pack].length();
  }

  /**
   * Moves to the first range from {@code min} on, or the part of it that is, unless it starts at
   * {@code limit} or later.
   */
  boolean next(long min, long limit, WorkMeter meter) throws IOException {
    for (long at = min; at < limit; at = field.textStarts[number + 1]) {
      long start = field.textStarts[number];
      if (blocks == null || at < start || at >= field.textStarts[number + 1]) {
        meter.spend(PER_PACK);
        blocks = load(field.holding(at));
        start = field.textStarts[number];
      }
      Pack pack = field.packs[number];
      int within = (int) (at - start);
      int block = blocks.next(within >>> blockShift);
      long first = (long) block << blockShift;
      int crossing = pack.continues() ? pack.length() - maxLength + 1 : pack.length();
      if (first < crossing) {
        from = start + Math.max(within, first);
        to = start + Math.min(pack.length(), blocks.runEnd(block) << blockShift);
        return from < limit;
      } else if (crossing < pack.length()) {
        from = start + Math.max(within, crossing);
        to = start + pack.length();
        return from < limit;
      }
    }
    return false;
  }

  private BlockSet load(int pack) throws IOException {
    number = pack;
    int perLine = field.packs[pack].coded() == null ? PER_PLAIN_LINE : PER_CODED_LINE;
    int perBlock = PER_BLOCK + field.scheme.blockSize() * perLine / 64;
    return finder.find(
        field.packs[pack].tiers(), field.fileStarts[pack], blockCount(pack), perBlock);
  }
}
