package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.gram.PatternGrams;
import dev.rabinkarp.index.internal.gram.PatternGrams.Gram;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Trigrams;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks of a pack in which a literal that lies wholly in the pack may start. It takes
 * the lists of the rarest grams, for as long as reading one is cheaper than the text it rules out.
 * For one thread; costs are rough nanoseconds.
 */
public final class BlockFinder {
  private static final int MIN_LOOK_UPS = 3;

  /** A further look-up is worth its cost for every so many blocks of the rarest gram so far. */
  private static final int BLOCKS_PER_LOOK_UP = 16;

  private static final int PER_LIST = 60;
  private static final int PER_LISTED_BLOCK = 3;
  private static final int BITMAP_BLOCKS_PER_NANOSECOND = 32;

  /** A gram whose place is less certain than so many blocks is not worth reading. */
  private static final int MAX_SPREAD = 32;

  /** A gram's list, or the two neighbouring ones for all cases of a trigram. */
  private static final class Located {
    int least;
    int most;
    long start;
    int length;
    int secondLength;

    /** Roughly how many blocks it leaves, and what reading it costs. */
    int blocks;

    int cost;
  }

  private final Scheme scheme;
  private final Literal literal;
  private final List<Gram> grams;
  private final IndexInput in;
  private final RandomAccessInput tables;
  private final int maxBlocks;
  private final Located[] located;
  private int count;
  private byte[] list = BytesRef.EMPTY_BYTES;
  private @Nullable BlockSet found;
  private @Nullable BlockSet listed;

  /** Creates a finder for packs of up to {@code maxBlocks} blocks. */
  public BlockFinder(Literal literal, PatternGrams grams, IndexInput in, int maxBlocks)
      throws IOException {
    this.literal = literal;
    this.grams = grams.grams;
    this.in = in;
    this.maxBlocks = maxBlocks;
    scheme = grams.scheme;
    tables = in.randomAccessSlice(0, in.length());
    located = new Located[this.grams.size()];
  }

  /** Returns roughly how many blocks have the rarest gram, in the pack that starts at base. */
  public int estimate(List<TierLists> tiers, long base, int blockCount) throws IOException {
    count = 0;
    int rarest = blockCount;
    for (int i = 0; i < grams.size() && !tiers.isEmpty() && rarest > 0; i++) {
      if (count - MIN_LOOK_UPS >= rarest / BLOCKS_PER_LOOK_UP) {
        break;
      }
      if (located[count] == null) {
        located[count] = new Located();
      }
      Gram gram = grams.get(i);
      if (place(gram, located[count])) {
        lookUp(gram, tiers.get(gram.tier()), base, blockCount, located[count]);
        rarest = Math.min(rarest, located[count++].blocks);
      }
    }
    return rarest;
  }

  /**
   * Sets how many blocks after a match's first the gram is listed. Listed for the block before as
   * well, a gram near the start of a match is always in the match's own block.
   */
  private boolean place(Gram gram, Located into) {
    int length = literal.bytes().length;
    // In another case, a character takes from a third to three times its bytes.
    int nearest = Math.max(gram.offset() / 3, gram.offset() - (length - literal.minLength()));
    int farthest = Math.min(gram.offset() * 3, gram.offset() + (literal.maxLength() - length));
    into.least = nearest >> scheme.blockShift();
    into.most =
        Math.max(into.least, -((Buckets.overlap(scheme) - farthest) >> scheme.blockShift()));
    return into.most - into.least < MAX_SPREAD;
  }

  private void lookUp(Gram gram, TierLists tier, long base, int blockCount, Located into)
      throws IOException {
    int bucket = Buckets.of(gram, scheme, tier.bits());
    boolean anyCase =
        literal.folds()
            && scheme.tiers().get(gram.tier()).isExact()
            && Trigrams.hasVariants(gram.code());
    int first = anyCase ? bucket & ~1 : bucket;
    int start = tier.starts().get(tables, base, first);
    int middle = tier.starts().get(tables, base, first + 1);
    int end = anyCase ? tier.starts().get(tables, base, first + 2) : middle;
    into.start = base + tier.offset() + start;
    into.length = middle - start;
    into.secondLength = end - middle;
    if (start < 0
        || end > tier.starts().offset() - tier.offset()
        || Math.min(into.length, into.secondLength) < 0
        || Math.max(into.length, into.secondLength) > ListCodec.maxLength(blockCount)) {
      throw new CorruptIndexException("a list from " + start + " to " + end, in);
    }
    into.blocks = 0;
    into.cost = PER_LIST;
    weigh(into.start, into.length, blockCount, into);
    weigh(into.start + into.length, into.secondLength, blockCount, into);
    into.blocks = Math.min(blockCount, into.blocks * (into.most - into.least + 1));
  }

  /** A list of gaps is not touched: it has about a block for each byte. */
  private void weigh(long start, int length, int blockCount, Located into) throws IOException {
    boolean dense = length == 1 || length == ListCodec.maxLength(blockCount);
    int form = dense ? tables.readByte(start) & 0xFF : 0;
    if (form < ListCodec.BITMAP) {
      into.blocks += length;
      into.cost += length * PER_LISTED_BLOCK;
    } else {
      into.blocks +=
          1 + (form - ListCodec.BITMAP) * blockCount / (ListCodec.ALL - ListCodec.BITMAP);
      into.cost += blockCount / BITMAP_BLOCKS_PER_NANOSECOND;
    }
  }

  /**
   * Returns the blocks, which are valid until the next call.
   *
   * @param tiers none if the pack has no lists
   * @param perBlock what it costs to search a block's text
   */
  public BlockSet find(List<TierLists> tiers, long base, int blockCount, int perBlock)
      throws IOException {
    if (found == null || listed == null) {
      found = new BlockSet(maxBlocks);
      listed = new BlockSet(maxBlocks);
    }
    found.reset(blockCount);
    if (estimate(tiers, base, blockCount) == 0) {
      return found;
    }
    int left = -1;
    // The share of the blocks that the next list is expected to rule out, going by the last ones.
    float yield = 1;
    while (count > 0 && left != 0) {
      Located next = takeRarest();
      float gain = yield * left * perBlock * (blockCount - next.blocks) / blockCount;
      if (left > 0 && next.cost > gain) {
        continue;
      }
      listed.reset(blockCount);
      read(next.start, next.length, listed);
      read(next.start + next.length, next.secondLength, listed);
      if (left < 0) {
        found.addAround(listed, next.least, next.most);
      }
      int before = left;
      left = found.retain(listed, next.least, next.most);
      yield = before < 0 ? 1 : (yield + 2f * (before - left) / before) / 3;
    }
    if (left < 0) {
      found.addAll();
    }
    return found;
  }

  private Located takeRarest() {
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = located[i].blocks < located[best].blocks ? i : best;
    }
    Located taken = located[best];
    located[best] = located[--count];
    located[count] = taken;
    return taken;
  }

  private void read(long start, int length, BlockSet into) throws IOException {
    if (length > 0) {
      list = ArrayUtil.growNoCopy(list, length + ListCodec.SLACK);
      in.seek(start);
      in.readBytes(list, 0, length);
      if (!ListCodec.read(list, length, into)) {
        throw new CorruptIndexException("the list at " + start, in);
      }
    }
  }
}
