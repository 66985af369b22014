package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.packed.bits.Ascending;
import dev.rabinkarp.index.internal.packed.bits.BitWriter;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;

/**
 * Where a pack has the lists of one tier: one for each of {@code 2^bits} buckets, end to end from
 * {@code offset} on, and then where each starts and the last ends.
 */
public record TierLists(int bits, int offset, Ascending starts) {
  private static final int MAX_BITS = Character.SIZE;

  /** There is a bucket for about so many bytes of text, as a power of two. */
  private static final int BYTES_PER_BUCKET_SHIFT = 8;

  /** Lists that take more of their text's size than this get fewer buckets, down to a limit. */
  private static final int MAX_PERCENT = 41;

  private static final int MIN_REDUCED_BITS = 12;

  /**
   * Writes the lists of a text into the pack that starts at {@code base}.
   *
   * @param text has room for a character behind {@code length}
   * @param ends where the first {@code count} values end in it
   */
  public static TierLists write(
      Scheme scheme,
      int tier,
      byte[] text,
      int length,
      int[] ends,
      int count,
      IndexOutput out,
      long base)
      throws IOException {
    // A text has fewer distinct trigrams than longer grams.
    int wanted =
        Integer.SIZE
            - Integer.numberOfLeadingZeros(length - 1)
            - BYTES_PER_BUCKET_SHIFT
            - (scheme.tiers().get(tier).isExact() ? 1 : 0);
    int bits = Math.min(Math.min(MAX_BITS, scheme.hashBits()), Math.max(Byte.SIZE, wanted));
    GramCollector grams = new GramCollector(scheme, length, bits);
    grams.collect(tier, text, length, ends, count);
    SortedLists sorted = grams.sort();

    int blockCount = scheme.blockCount(length);
    int[] starts = new int[(1 << bits) + 1];
    BitWriter lists = sorted.encode(blockCount, starts);
    long excess = lists.size() - (long) length * MAX_PERCENT / 100;
    if (excess > 0 && bits > MIN_REDUCED_BITS) {
      // Each halving saves about half a bit for each entry.
      for (; excess > 0 && bits > MIN_REDUCED_BITS; bits--) {
        sorted = sorted.halved();
        excess -= sorted.size() / (2 * Byte.SIZE);
      }
      lists = sorted.encode(blockCount, starts);
    }
    int offset = (int) (out.getFilePointer() - base);
    lists.writeTo(out);
    return new TierLists(bits, offset, Ascending.write(starts, (1 << bits) + 1, out, base));
  }

  public void describe(DataOutput meta) throws IOException {
    meta.writeByte((byte) bits);
    meta.writeVInt(offset);
    starts.describe(meta);
  }

  /** Reads what {@link #describe} wrote of a pack of {@code size} bytes. */
  public static TierLists read(DataInput meta, int size) throws IOException {
    int bits = meta.readByte();
    int offset = meta.readVInt();
    if (bits < 1 || bits > MAX_BITS || offset < 0 || offset > size) {
      throw new CorruptIndexException("lists of " + bits + " bits at " + offset, meta);
    }
    return new TierLists(bits, offset, Ascending.read(meta, (1 << bits) + 1, size));
  }
}
