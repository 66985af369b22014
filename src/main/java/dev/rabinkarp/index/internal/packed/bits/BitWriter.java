package dev.rabinkarp.index.internal.packed.bits;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;

/** Appends numbers of up to 32 bits to an array, lowest bit first. */
public final class BitWriter {
  private byte[] bytes = new byte[64];
  private int size;

  /** The bits of the byte at {@code size}, and how many of them are taken. */
  private long pending;

  private int taken;

  /** Appends {@code value}, which must fit into {@code width} bits. */
  public void write(long value, int width) {
    if (size > bytes.length - Long.BYTES) {
      bytes = ArrayUtil.growExact(bytes, 2 * bytes.length);
    }
    long word = pending | (value << taken);
    int bits = taken + width;
    BitUtil.VH_LE_LONG.set(bytes, size, word);
    size += bits >>> 3;
    pending = word >>> (bits & ~7);
    taken = bits & 7;
  }

  /** Joins a number of up to 24 bits and its width, for {@link #writeCodes}. */
  public static int code(int value, int width) {
    return (value << Byte.SIZE) | width;
  }

  /** Appends the first {@code count} codes, much faster than one by one. */
  public void writeCodes(int[] codes, int count) {
    bytes = ArrayUtil.grow(bytes, size + 3 * count + Long.BYTES);
    byte[] out = bytes;
    long word = pending;
    int bits = taken;
    int at = size;
    for (int i = 0; i < count; i++) {
      word |= (long) (codes[i] >>> Byte.SIZE) << bits;
      bits += codes[i] & 0xFF;
      BitUtil.VH_LE_LONG.set(out, at, word);
      at += bits >>> 3;
      word >>>= bits & ~7;
      bits &= 7;
    }
    pending = word;
    taken = bits;
    size = at;
  }

  /** Fills the last byte with zeros. */
  public void align() {
    write(0, -taken & 7);
  }

  /** Returns the number of full bytes. */
  public int size() {
    return size;
  }

  /** Writes all bits, and zeros that let a reader load a whole word from any byte. */
  public void writeTo(DataOutput out) throws IOException {
    align();
    out.writeBytes(bytes, size);
    out.writeLong(0);
  }
}
