package dev.rabinkarp.index.internal.packed.coding;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.packed.bits.Ascending;
import dev.rabinkarp.index.internal.packed.bits.BitWriter;
import java.io.IOException;
import java.lang.ref.SoftReference;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.jspecify.annotations.Nullable;

/**
 * Where a pack has its coded text: the tokens, all of one width, of which none crosses a block; the
 * number of tokens before each block and the end; and the dictionary. Thread-safe.
 */
public final class CodedText {
  private static final int MIN_WIDTH = 9;
  private static final int MAX_WIDTH = 14;

  /** A dictionary has at most one entry for so many bytes of text, as a power of two. */
  private static final int BYTES_PER_ENTRY_SHIFT = 7;

  final int width;
  final int tokensOffset;
  final Ascending blockStarts;
  private final int dictionaryOffset;

  /** Loaded on first use, and given up before the heap runs out. */
  private volatile @Nullable SoftReference<TokenTable> dictionary;

  private CodedText(int width, int tokensOffset, Ascending blockStarts, int dictionaryOffset) {
    this.width = width;
    this.tokensOffset = tokensOffset;
    this.blockStarts = blockStarts;
    this.dictionaryOffset = dictionaryOffset;
  }

  /**
   * Writes a text into the pack that starts at {@code base}. Returns null, and writes nothing, if
   * its tokens are not worth decoding.
   */
  public static @Nullable CodedText write(
      Scheme scheme, byte[] text, int length, IndexOutput out, long base) throws IOException {
    int magnitude = Integer.SIZE - Integer.numberOfLeadingZeros(length);
    int width = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, magnitude - BYTES_PER_ENTRY_SHIFT));
    TokenTable dictionary = DictionaryTrainer.train(text, length, 1 << width);
    TokenTrie trie = new TokenTrie(1 << width);
    byte[] string = new byte[TokenTable.SLACK];
    for (int token = TokenTable.SINGLES; token < dictionary.size() && !trie.isFull(); token++) {
      dictionary.get(token, string);
      trie.add(string, 0, dictionary.length(token), token);
    }
    BitWriter tokens = new BitWriter();
    int[] starts = new int[scheme.blockCount(length) + 1];
    int blockShift = scheme.blockShift();
    for (int block = 1; block < starts.length; block++) {
      int end = Math.min(length, block << blockShift);
      starts[block] =
          starts[block - 1] + encode(text, (block - 1) << blockShift, end, trie, width, tokens);
    }
    if (tokens.size() > length - length / 10) {
      return null;
    }
    int tokensOffset = (int) (out.getFilePointer() - base);
    tokens.writeTo(out);
    Ascending blockStarts = Ascending.write(starts, starts.length, out, base);
    int dictionaryOffset = (int) (out.getFilePointer() - base);
    dictionary.write(out);
    return new CodedText(width, tokensOffset, blockStarts, dictionaryOffset);
  }

  private static int encode(
      byte[] text, int from, int to, TokenTrie trie, int width, BitWriter tokens) {
    int count = 0;
    for (int at = from; at < to; at += trie.length) {
      tokens.write(trie.longest(text, at, to), width);
      count++;
    }
    return count;
  }

  public void describe(DataOutput meta) throws IOException {
    meta.writeByte((byte) width);
    meta.writeVInt(tokensOffset);
    blockStarts.describe(meta);
    meta.writeVInt(dictionaryOffset);
  }

  /** Reads what {@link #describe} wrote of a pack of {@code size} bytes. */
  public static CodedText read(DataInput meta, int blocks, int size) throws IOException {
    CodedText text =
        new CodedText(
            meta.readByte(),
            meta.readVInt(),
            Ascending.read(meta, blocks + 1, size),
            meta.readVInt());
    if (text.width < MIN_WIDTH
        || text.width > MAX_WIDTH
        || text.tokensOffset < 0
        || text.tokensOffset > text.blockStarts.offset()
        || text.dictionaryOffset < 0
        || text.dictionaryOffset >= size) {
      throw new CorruptIndexException("coded text outside its pack", meta);
    }
    return text;
  }

  /** Returns how many tokens there can be. */
  long maxTokens() {
    return ((long) blockStarts.offset() - tokensOffset) * Byte.SIZE / width;
  }

  TokenTable dictionary(IndexInput in, long base) throws IOException {
    SoftReference<TokenTable> kept = dictionary;
    TokenTable loaded = kept == null ? null : kept.get();
    if (loaded == null) {
      in.seek(base + dictionaryOffset);
      loaded = TokenTable.read(in, width);
      dictionary = new SoftReference<>(loaded);
    }
    return loaded;
  }
}
