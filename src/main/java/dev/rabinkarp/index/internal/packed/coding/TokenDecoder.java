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
    tokens = ArrayUtil.growNoCopy(tokens, size + Long.BYTES);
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
    int at = 0;
    int bit = firstBit;
    int i = 0;
    // One load has four tokens, and this far from the end none of them can be the last.
    for (int safe = wanted - 4 * TokenTable.MAX_LENGTH; i < count - 3 && at < safe; i += 4) {
      long four = (long) BitUtil.VH_LE_LONG.get(coded, bit >>> 3) >>> (bit & 7);
      bit += 4 * width;
      at = copy(entries, (int) four, out, at);
      at = copy(entries, (int) (four >>> width), out, at);
      at = copy(entries, (int) (four >>> (2 * width)), out, at);
      at = copy(entries, (int) (four >>> (3 * width)), out, at);
    }
    for (; i < count; i++, bit += width) {
      int next =
          copy(entries, (int) BitUtil.VH_LE_INT.get(coded, bit >>> 3) >>> (bit & 7), out, at);
      if (next >= wanted) {
        lastToken = i;
        lastOffset = at;
        return;
      }
      at = next;
    }
    throw new CorruptIndexException("a block's tokens end before its text", in);
  }

  /**
   * Writes the string of the token in the low bits of {@code bits}, and returns its end. Masking by
   * the array's length both cuts the token out and spares the bounds checks.
   */
  private static int copy(long[] entries, int bits, byte[] out, int at) {
    long high = entries[(2 * bits + 1) & (entries.length - 1)];
    BitUtil.VH_LE_LONG.set(out, at, entries[(2 * bits) & (entries.length - 1)]);
    BitUtil.VH_LE_LONG.set(out, at + Long.BYTES, high);
    return at + (int) (high >>> TokenTable.LENGTH_SHIFT);
  }
}
