package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/** One thread's view of the text of a {@link Corpus}. */
final class Text {
  /** The byte that no repeat includes. It differs from everything, even from itself. */
  static final byte BOUNDARY = SourceText.SEPARATOR;

  private static final int BLOCK = 4096;
  private static final int MAX_WIDTH = 4;

  private final IndexInput[] inputs;
  private final RandomAccessInput[] randomInputs;
  private final long[] starts;
  private final byte[] block = new byte[BLOCK + MAX_WIDTH];
  private final CodePoints single = new CodePoints();

  /** Part {@code i} holds the positions from {@code starts[i]} up to {@code starts[i + 1]}. */
  Text(IndexInput[] inputs, long[] starts) throws IOException {
    this.inputs = inputs;
    this.starts = starts;
    this.randomInputs = new RandomAccessInput[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      randomInputs[i] = inputs[i].randomAccessSlice(0, inputs[i].length());
    }
  }

  byte byteAt(long position) throws IOException {
    int part = partAt(position);
    return randomInputs[part].readByte(position - starts[part]);
  }

  /** Returns the start of the character that holds {@code position}. */
  long startOfCharacter(long position) throws IOException {
    long start = position;
    while (CodePoints.isContinuation(byteAt(start))) {
      start--;
    }
    return start;
  }

  /** Returns the code point that starts at {@code position}, or {@link CodePoints#BOUNDARY}. */
  int codePointAt(long position) throws IOException {
    byte lead = byteAt(position);
    if (lead >= 0) {
      return lead;
    }
    single.clear();
    append(position, position + 1, single);
    return single.values[0];
  }

  /** Returns the code point that ends at {@code position}, or {@link CodePoints#BOUNDARY}. */
  int codePointBefore(long position) throws IOException {
    byte last = byteAt(position - 1);
    return last >= 0 ? last : codePointAt(startOfCharacter(position - 1));
  }

  /** Appends the characters that start in a range, and returns where the last one ends. */
  long append(long from, long to, CodePoints target) throws IOException {
    long position = from;
    while (position < to) {
      int count = (int) Math.min(BLOCK, to - position);
      read(position, block, (int) Math.min(count + MAX_WIDTH, length() - position));
      position += target.append(block, 0, count);
    }
    return position;
  }

  /** Appends {@code count} characters, or as many as there are. */
  void appendCharacters(long from, int count, CodePoints target) throws IOException {
    long goal = (long) target.size + count;
    long position = from;
    while (target.size < goal && position < length()) {
      position = append(position, Math.min(length(), position + goal - target.size), target);
    }
  }

  /**
   * Returns how many bytes agree from two positions in documents on, short of a boundary.
   *
   * @param known a number of bytes that are known to agree
   * @param limit the most that is of interest, no less than {@code known}
   */
  int commonPrefix(long first, long second, int known, int limit) throws IOException {
    int firstPart = partAt(first);
    int secondPart = partAt(second);
    RandomAccessInput a = randomInputs[firstPart];
    RandomAccessInput b = randomInputs[secondPart];
    long aStart = first - starts[firstPart];
    long bStart = second - starts[secondPart];
    for (long length = known; length < limit; length += Long.BYTES) {
      long word = a.readLong(aStart + length);
      long stops = (word ^ b.readLong(bStart + length)) | TextCounts.boundaries(word);
      if (stops != 0) {
        return (int) Math.min(limit, length + Long.numberOfTrailingZeros(stops) / Byte.SIZE);
      }
    }
    return limit;
  }

  /** Counts the code points that start in a range. */
  int codePoints(long from, long to) throws IOException {
    int count = 0;
    for (long position = from; position < to; position += BLOCK) {
      count += TextCounts.codePoints(block, 0, readBlock(position, to));
    }
    return count;
  }

  /** Counts the UTF-16 units of the characters and boundaries that start in a range. */
  int units(long from, long to) throws IOException {
    int count = 0;
    for (long position = from; position < to; position += BLOCK) {
      count += TextCounts.units(block, 0, readBlock(position, to));
    }
    return count;
  }

  String string(long position, int bytes) throws IOException {
    byte[] utf8 = new byte[bytes];
    read(position, utf8, bytes);
    return new String(utf8, StandardCharsets.UTF_8);
  }

  private long length() {
    return starts[inputs.length];
  }

  private int readBlock(long from, long to) throws IOException {
    int count = (int) Math.min(BLOCK, to - from);
    read(from, block, count);
    return count;
  }

  private void read(long position, byte[] target, int count) throws IOException {
    for (int part = partAt(position), done = 0; done < count; part++) {
      int length = (int) Math.min(count - done, starts[part + 1] - position - done);
      inputs[part].seek(position + done - starts[part]);
      inputs[part].readBytes(target, done, length);
      done += length;
    }
  }

  /** A binary search without branches, since positions come in no order. */
  private int partAt(long position) {
    int part = 0;
    for (int count = inputs.length; count > 1; count -= count >>> 1) {
      int half = count >>> 1;
      part += half & (int) ((starts[part + half] - position - 1) >> 63);
    }
    return part;
  }
}
