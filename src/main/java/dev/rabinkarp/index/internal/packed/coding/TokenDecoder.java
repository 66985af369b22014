package dev.rabinkarp.index.internal.packed.coding;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Decodes ranges of coded texts, for one thread. */
public final class TokenDecoder {
  private final IndexInput in;
  private final RandomAccessInput tables;
  private final int blockShift;
  private byte[] tokens = BytesRef.EMPTY_BYTES;
  private @Nullable CodedText current;
  private long[] words = {};
  private long maxTokens;

  /** The last token decoded, and where it starts, from which a read nearby goes on. */
  private int lastToken;

  private int lastOffset;

  public TokenDecoder(IndexInput in, int blockShift) throws IOException {
    this.in = in;
    this.blockShift = blockShift;
    tables = in.randomAccessSlice(0, in.length());
  }

  /**
   * Decodes a range that is not empty into {@code view}, whose array grows as needed.
   *
   * @param base where the text's pack starts in the input
   */
  public void read(CodedText text, long base, int from, int to, BytesRef view) throws IOException {
    if (text != current) {
      words = text.dictionary(in, base).words();
      maxTokens = text.maxTokens();
      current = text;
      lastToken = 0;
      lastOffset = 0;
    }
    int offset = from & (-1 << blockShift);
    int first;
    if (lastOffset <= from && lastOffset >= offset - TokenTable.MAX_LENGTH) {
      offset = lastOffset;
      first = lastToken;
    } else {
      first = text.blockStarts.get(tables, base, from >>> blockShift);
    }
    int last = text.blockStarts.get(tables, base, ((to - 1) >>> blockShift) + 1);
    if (first < 0 || last <= first || last > maxTokens) {
      throw new CorruptIndexException("tokens from " + first + " to " + last, in);
    }
    int width = text.width;
    int count = Math.min(last - first, to - offset);
    long firstBit = (long) first * width;
    int bit = (int) firstBit & 7;
    int size = (bit + count * width + 7) >>> 3;
    tokens = ArrayUtil.growNoCopy(tokens, size + Integer.BYTES);
    in.seek(base + text.tokensOffset + (firstBit >>> 3));
    in.readBytes(tokens, 0, size);

    int wanted = to - offset;
    view.bytes = ArrayUtil.growNoCopy(view.bytes, wanted + 2 * TokenTable.SLACK);
    view.offset = from - offset;
    view.length = to - from;
    decode(bit, count, width, view.bytes, wanted);
    lastToken += first;
    lastOffset += offset;
  }

  /** Leaves the last token and its offset counted from the start of what it decodes. */
  private void decode(int firstBit, int count, int width, byte[] out, int wanted)
      throws CorruptIndexException {
    byte[] coded = tokens;
    long[] entries = words;
    int mask = (1 << width) - 1;
    int at = 0;
    int bit = firstBit;
    for (int i = 0; i < count; i++, bit += width) {
      int entry = 2 * (((int) BitUtil.VH_LE_INT.get(coded, bit >>> 3) >>> (bit & 7)) & mask);
      long high = entries[entry + 1];
      BitUtil.VH_LE_LONG.set(out, at, entries[entry]);
      BitUtil.VH_LE_LONG.set(out, at + Long.BYTES, high);
      int next = at + (int) (high >>> TokenTable.LENGTH_SHIFT);
      if (next >= wanted) {
        lastToken = i;
        lastOffset = at;
        return;
      }
      at = next;
    }
    throw new CorruptIndexException("a block's tokens end before its text", in);
  }
}
