package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.layout.TextShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;

/**
 * One field's packs in one segment, and where each starts: on disk, in the field's text, and among
 * its values. Each of the three lists ends with the total. Immutable.
 */
public final class Packs {
  private static final int MAX_SCHEME_LENGTH = 1 << 10;

  final Scheme scheme;
  final Pack[] packs;
  final long[] fileStarts;
  final long[] textStarts;
  final int[] firstValues;
  final TextShape shape;

  /** The number of the pack with the most text. */
  final int largest;

  /** Reads what {@link PackedWriter#finish} wrote for so many values. */
  public Packs(IndexInput meta, int count) throws IOException {
    long start = meta.readLong();
    scheme = readScheme(meta);
    List<Pack> read = new ArrayList<>();
    for (int left = meta.readVInt(); left > 0; left--) {
      read.add(Pack.read(meta, scheme));
    }
    packs = read.toArray(new Pack[0]);
    fileStarts = new long[packs.length + 1];
    fileStarts[0] = start;
    textStarts = new long[packs.length + 1];
    firstValues = new int[packs.length + 1];
    double squares = 0;
    int most = 0;
    for (int i = 0; i < packs.length; i++) {
      if (packs[i].values() > count - firstValues[i]) {
        throw new CorruptIndexException("packs of more than " + count + " values", meta);
      }
      fileStarts[i + 1] = fileStarts[i] + packs[i].size();
      textStarts[i + 1] = textStarts[i] + packs[i].length();
      firstValues[i + 1] = firstValues[i] + packs[i].values();
      squares += packs[i].squares();
      most = packs[i].length() > packs[most].length() ? i : most;
    }
    if (firstValues[packs.length] != count) {
      throw new CorruptIndexException("packs of fewer than " + count + " values", meta);
    }
    largest = most;
    long bytes = textStarts[packs.length];
    shape =
        new TextShape(TextShape.Access.BLOCK, count, bytes, (long) (squares / Math.max(1, bytes)));
  }

  private static Scheme readScheme(IndexInput meta) throws IOException {
    long start = meta.getFilePointer();
    int length = meta.readVInt();
    if (length < 0 || length > MAX_SCHEME_LENGTH) {
      throw new CorruptIndexException("a scheme of " + length + " bytes", meta);
    }
    meta.seek(start);
    try {
      return Scheme.parse(meta.readString());
    } catch (IllegalArgumentException e) {
      throw new CorruptIndexException("a malformed scheme", meta, e);
    }
  }

  /** Returns the bytes that all packs take on disk. */
  public long size() {
    return fileStarts[packs.length] - start();
  }

  public long start() {
    return fileStarts[0];
  }

  /** Returns the pack that holds a byte of the text. */
  int holding(long offset) {
    int low = 0;
    for (int high = packs.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (textStarts[middle] <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /**
   * Returns the pack whose text starts with a value's first byte or end, or -1 if there is none.
   */
  int startingWith(int value) {
    int pack = ending(value);
    if (firstValues[pack] != value) {
      return -1;
    }
    while (pack > 0 && firstValues[pack - 1] == value) {
      pack--;
    }
    return pack > 0 && packs[pack - 1].continues() ? -1 : pack;
  }

  /** Returns the pack in which a value ends. */
  int ending(int value) {
    int low = 0;
    for (int high = packs.length - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (firstValues[middle] <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
