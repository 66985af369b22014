package dev.rabinkarp.index.internal.packed.coding;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BitUtil;

/**
 * The strings that tokens stand for. The first 256 are the single bytes. An entry is two words: up
 * to 15 bytes and their number, so that decoding a token is two copies whatever its length.
 */
public final class TokenTable {
  public static final int MAX_LENGTH = 15;
  static final int SINGLES = 256;

  /** How far decoding may write past what it was asked for. */
  public static final int SLACK = 2 * Long.BYTES;

  static final int LENGTH_SHIFT = Long.SIZE - Byte.SIZE;

  private final long[] words;
  private final byte[] scratch = new byte[SLACK];
  private int size;

  /** Creates a dictionary of the single bytes. Damaged text may name any token below capacity. */
  TokenTable(int capacity) {
    words = new long[2 * capacity];
    for (int token = 0; token < capacity; token++) {
      words[2 * token] = token & 0xFF;
      words[2 * token + 1] = 1L << LENGTH_SHIFT;
    }
    size = SINGLES;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return 2 * size == words.length;
  }

  int length(int token) {
    return (int) (words[2 * token + 1] >>> LENGTH_SHIFT);
  }

  /** Adds a string, and returns its token. */
  int add(byte[] bytes, int from, int length) {
    Arrays.fill(scratch, (byte) 0);
    System.arraycopy(bytes, from, scratch, 0, length);
    scratch[MAX_LENGTH] = (byte) length;
    words[2 * size] = (long) BitUtil.VH_LE_LONG.get(scratch, 0);
    words[2 * size + 1] = (long) BitUtil.VH_LE_LONG.get(scratch, Long.BYTES);
    return size++;
  }

  /** Copies a token's string to the start of an array of {@link #SLACK} bytes. */
  void get(int token, byte[] bytes) {
    BitUtil.VH_LE_LONG.set(bytes, 0, words[2 * token]);
    BitUtil.VH_LE_LONG.set(bytes, Long.BYTES, words[2 * token + 1]);
  }

  /**
   * Writes the strings, which must be sorted. Each is a byte that holds how much of the one before
   * it keeps and how much it adds, and then what it adds.
   */
  void write(DataOutput out) throws IOException {
    out.writeVInt(size);
    byte[] previous = new byte[SLACK];
    byte[] bytes = new byte[SLACK];
    for (int token = SINGLES; token < size; token++) {
      get(token, bytes);
      int length = length(token);
      int kept = Arrays.mismatch(previous, 0, previous[MAX_LENGTH], bytes, 0, length);
      out.writeByte((byte) ((kept << 4) | (length - kept)));
      out.writeBytes(bytes, kept, length - kept);
      get(token, previous);
    }
  }

  /** Reads a dictionary whose tokens have {@code width} bits. */
  public static TokenTable read(DataInput in, int width) throws IOException {
    TokenTable dictionary = new TokenTable(1 << width);
    int size = in.readVInt();
    byte[] bytes = new byte[SLACK];
    while (dictionary.size < size) {
      int lengths = in.readByte() & 0xFF;
      int kept = lengths >>> 4;
      int added = lengths & 0xF;
      if (dictionary.isFull() || added == 0 || kept + added > MAX_LENGTH) {
        throw new CorruptIndexException("entry " + dictionary.size + " of a dictionary", in);
      }
      in.readBytes(bytes, kept, added);
      dictionary.add(bytes, 0, kept + added);
    }
    return dictionary;
  }

  long[] words() {
    return words;
  }
}
