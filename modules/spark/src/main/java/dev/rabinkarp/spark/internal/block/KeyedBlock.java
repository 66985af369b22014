package dev.rabinkarp.spark.internal.block;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * A block with all that is known of its k-grams so far. A <i>mark</i> on a k-gram is a bit on the
 * byte at which it starts; bits on bytes that continue a character mean nothing.
 */
public final class KeyedBlock {
  private static final int HEADER_BYTES = 128;

  final TextBlock source;

  /** The spans that await the census, by key. */
  SpanList open = new SpanList();

  /** The spans whose text is to be compared. */
  SpanList shared = new SpanList();

  /** Marks on the k-grams that repeat. */
  BitSet repeated = new BitSet();

  /** Marks on those of them that are later copies. */
  BitSet later = new BitSet();

  /** Spans that get the marks of an equal one: its start, their own, and their starts' bytes. */
  final IntsRefBuilder echoes = new IntsRefBuilder();

  KeyedBlock(TextBlock source) {
    this.source = source;
  }

  /** Returns the number of spans that await the census, in a block that {@link #pack} made. */
  public static long openSpans(byte[] packed) {
    return wrap(packed).getInt();
  }

  /** Returns a number that differs if the block is made again from other text. */
  int checksum() {
    return ChangedInput.checksum(source.text());
  }

  /** Returns the block as bytes. */
  public byte[] pack() {
    long[] repeatedWords = repeated.toLongArray();
    long[] laterWords = later.toLongArray();
    long size =
        (long) HEADER_BYTES
            + source.text().length
            + Integer.BYTES * (2L * source.ends().length + echoes.length())
            + Long.BYTES * ((long) repeatedWords.length + laterWords.length)
            + open.bytes()
            + shared.bytes();
    byte[] packed = new byte[Math.toIntExact(size)];
    ByteBuffer out = wrap(packed);
    out.putInt(open.size()).putLong(source.id()).put((byte) (source.reference() ? 1 : 0));
    out.putLong(source.base()).putLong(source.firstDocument());
    out.putInt(source.text().length).put(source.text()).putInt(source.owned());
    putInts(out, source.ends(), source.ends().length);
    putInts(out, source.checksums(), source.checksums().length);
    open.write(out);
    shared.write(out);
    putLongs(out, repeatedWords, repeatedWords.length);
    putLongs(out, laterWords, laterWords.length);
    putInts(out, echoes.ints(), echoes.length());
    return packed;
  }

  /** Undoes {@link #pack}. */
  public static KeyedBlock unpack(byte[] packed) {
    ByteBuffer in = wrap(packed).position(Integer.BYTES);
    KeyedBlock block =
        new KeyedBlock(
            new TextBlock(
                in.getLong(),
                in.get() != 0,
                in.getLong(),
                in.getLong(),
                getBytes(in),
                in.getInt(),
                getInts(in),
                getInts(in)));
    block.open = SpanList.read(in);
    block.shared = SpanList.read(in);
    block.repeated = BitSet.valueOf(getLongs(in));
    block.later = BitSet.valueOf(getLongs(in));
    int[] echoes = getInts(in);
    block.echoes.copyInts(echoes, 0, echoes.length);
    return block;
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] getBytes(ByteBuffer in) {
    byte[] values = new byte[in.getInt()];
    in.get(values);
    return values;
  }

  private static void putInts(ByteBuffer out, int[] values, int count) {
    out.putInt(count).asIntBuffer().put(values, 0, count);
    out.position(out.position() + count * Integer.BYTES);
  }

  private static int[] getInts(ByteBuffer in) {
    int[] values = new int[in.getInt()];
    in.asIntBuffer().get(values);
    in.position(in.position() + values.length * Integer.BYTES);
    return values;
  }

  static void putLongs(ByteBuffer out, long[] values, int count) {
    out.putInt(count).asLongBuffer().put(values, 0, count);
    out.position(out.position() + count * Long.BYTES);
  }

  static long[] getLongs(ByteBuffer in) {
    long[] values = new long[in.getInt()];
    in.asLongBuffer().get(values);
    in.position(in.position() + values.length * Long.BYTES);
    return values;
  }
}
