package dev.rabinkarp.index.internal.packed.bits;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.packed.PackedInts;

/**
 * A list of ints that never fall, on disk. Each group of 16 is its first value and, in a fixed
 * width, the distances from that. Unlike Lucene's {@code DirectMonotonicReader}, it keeps nothing
 * on the heap that grows with it, and needs no set-up for each thread.
 *
 * @param offset where the list starts in its pack
 */
public record Ascending(int offset, int width) {
  private static final int GROUP_SHIFT = 4;
  private static final int GROUP = 1 << GROUP_SHIFT;

  /** A distance is read as one int from any bit of a byte. */
  private static final int MAX_WIDTH = 25;

  /** Writes the first {@code count} values into the pack that starts at {@code base}. */
  public static Ascending write(int[] values, int count, IndexOutput out, long base)
      throws IOException {
    int span = 0;
    for (int first = 0; first < count; first += GROUP) {
      span = Math.max(span, values[Math.min(count, first + GROUP) - 1] - values[first]);
    }
    int width = PackedInts.bitsRequired(span);
    assert width <= MAX_WIDTH;
    BitWriter bits = new BitWriter();
    for (int i = 0; i < count; i++) {
      if (i % GROUP == 0) {
        bits.write(values[i], Integer.SIZE);
      }
      bits.write(values[i] - values[i & -GROUP], width);
    }
    Ascending list = new Ascending(Math.toIntExact(out.getFilePointer() - base), width);
    bits.writeTo(out);
    return list;
  }

  public void describe(DataOutput meta) throws IOException {
    meta.writeVInt(offset);
    meta.writeByte((byte) width);
  }

  /**
   * Reads what {@link #describe} wrote of {@code count} values, in a pack of {@code size} bytes.
   */
  public static Ascending read(DataInput meta, int count, int size) throws IOException {
    Ascending list = new Ascending(meta.readVInt(), meta.readByte());
    if (list.offset < 0
        || list.width < 0
        || list.width > MAX_WIDTH
        || list.group(count) + Integer.BYTES + count % GROUP * list.width / Byte.SIZE > size) {
      throw new CorruptIndexException(list + " of " + count + " outside its pack", meta);
    }
    return list;
  }

  private long group(int index) {
    return offset + (long) (index >>> GROUP_SHIFT) * (Integer.BYTES + GROUP / Byte.SIZE * width);
  }

  /** Returns a value of the list, whose pack starts at {@code base}. */
  public int get(RandomAccessInput in, long base, int index) throws IOException {
    long group = base + group(index);
    int bit = (index & (GROUP - 1)) * width;
    int distance = in.readInt(group + Integer.BYTES + (bit >>> 3)) >>> (bit & 7);
    return in.readInt(group) + (distance & ((1 << width) - 1));
  }
}
