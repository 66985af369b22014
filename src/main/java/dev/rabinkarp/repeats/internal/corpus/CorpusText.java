package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.BitUtil;

/** One thread's view of the text of a {@link CorpusCopy}. */
public final class CorpusText {
  /** The byte that no repeat includes. It differs from everything, even from itself. */
  public static final byte BOUNDARY = SourceText.SEPARATOR;

  private static final int BLOCK = 4096;
  private static final int MAX_WIDTH = 4;
  private static final int STRETCH_BITS = 9;
  private static final int CACHE_LINE = 64;

  /** Up to this many bytes are compared in place, and more in blocks. */
  private static final int SHORT_MATCH = 48;

  private final IndexInput[] inputs;
  private final RandomAccessInput[] randomInputs;
  private final long[] starts;
  private final byte[] block = new byte[BLOCK + MAX_WIDTH];
  private final byte[] otherBlock = new byte[BLOCK];
  private final DecodedText single = new DecodedText();

  /** For each stretch of positions, the part in which it starts. */
  private final byte[] firstParts = new byte[1 << STRETCH_BITS];

  private final int stretchShift;

  /** Takes what is prefetched, lest the compiler drop the reads. */
  int prefetched;

  /** Part {@code i} holds the positions from {@code starts[i]} up to {@code starts[i + 1]}. */
  CorpusText(IndexInput[] inputs, long[] starts) throws IOException {
    this.inputs = inputs;
    this.starts = starts;
    this.randomInputs = new RandomAccessInput[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      randomInputs[i] = inputs[i].randomAccessSlice(0, inputs[i].length());
    }
    this.stretchShift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(length()) - STRETCH_BITS);
    for (int i = 0, part = 0; (long) i << stretchShift < length(); i++) {
      part = partFrom(part, (long) i << stretchShift);
      firstParts[i] = (byte) part;
    }
  }

  /**
   * Touches the start of a range in a document, and the byte before it. Many calls in a row wait
   * for memory together, which is several times quicker than to wait at each use.
   */
  public void prefetch(long position, int bytes) throws IOException {
    int part = partAt(position);
    RandomAccessInput input = randomInputs[part];
    long start = position - starts[part];
    int sum = input.readByte(start - 1) + input.readByte(start + Math.min(bytes, CACHE_LINE - 1));
    prefetched +=
        bytes < CACHE_LINE
            ? sum
            : sum + input.readByte(start + Math.min(bytes, 2 * CACHE_LINE - 1));
  }

  public byte byteAt(long position) throws IOException {
    int part = partAt(position);
    return randomInputs[part].readByte(position - starts[part]);
  }

  /** Returns the start of the character that holds {@code position}. */
  public long startOfCharacter(long position) throws IOException {
    long start = position;
    while (Utf8.isContinuation(byteAt(start))) {
      start--;
    }
    return start;
  }

  /** Returns the code point that starts at {@code position}, or {@link DecodedText#BOUNDARY}. */
  public int codePointAt(long position) throws IOException {
    byte lead = byteAt(position);
    if (lead >= 0) {
      return lead;
    }
    single.clear();
    append(position, position + 1, single);
    return single.values[0];
  }

  /** Returns the code point that ends at {@code position}, or {@link DecodedText#BOUNDARY}. */
  public int codePointBefore(long position) throws IOException {
    byte last = byteAt(position - 1);
    return last >= 0 ? last : codePointAt(startOfCharacter(position - 1));
  }

  /** Appends the characters that start in a range, and returns where the last one ends. */
  public long append(long from, long to, DecodedText target) throws IOException {
    long position = from;
    while (position < to) {
      int count = (int) Math.min(BLOCK, to - position);
      read(position, block, (int) Math.min(count + MAX_WIDTH, length() - position));
      position += target.append(block, 0, count);
    }
    return position;
  }

  /** Appends {@code count} characters, or as many as there are. */
  public void appendCharacters(long from, int count, DecodedText target) throws IOException {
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
  public int commonPrefix(long first, long second, int known, int limit) throws IOException {
    int firstPart = partAt(first);
    int secondPart = partAt(second);
    RandomAccessInput a = randomInputs[firstPart];
    RandomAccessInput b = randomInputs[secondPart];
    long aStart = first - starts[firstPart];
    long bStart = second - starts[secondPart];
    long length = known;
    for (long end = Math.min(limit, length + SHORT_MATCH); length < end; length += Long.BYTES) {
      long word = a.readLong(aStart + length);
      long stops = (word ^ b.readLong(bStart + length)) | TextCounts.boundaries(word);
      if (stops != 0) {
        return (int) Math.min(limit, length + Long.numberOfTrailingZeros(stops) / Byte.SIZE);
      }
    }
    return length >= limit ? limit : compareBlocks(first, second, (int) length, limit);
  }

  private int compareBlocks(long first, long second, int known, int limit) throws IOException {
    int length = known;
    for (int size = 2 * CACHE_LINE; length < limit; size = Math.min(BLOCK, 2 * size)) {
      int count =
          (int) Math.min(size, Math.min(limit, length() - Math.max(first, second)) - length);
      read(first + length, block, count);
      read(second + length, otherBlock, count);
      int mismatch = Arrays.mismatch(block, 0, count, otherBlock, 0, count);
      int agreeing = TextCounts.beforeBoundary(block, mismatch < 0 ? count : mismatch);
      length += agreeing;
      if (agreeing < count) {
        break;
      }
    }
    return length;
  }

  /** Counts the code points that start in a range. */
  public int codePoints(long from, long to) throws IOException {
    int count = 0;
    for (long position = from; position < to; position += BLOCK) {
      count += TextCounts.codePoints(block, 0, readBlock(position, to));
    }
    return count;
  }

  /** Counts the UTF-16 units of the characters and boundaries that start in a range. */
  public int units(long from, long to) throws IOException {
    int count = 0;
    for (long position = from; position < to; position += BLOCK) {
      count += TextCounts.units(block, 0, readBlock(position, to));
    }
    return count;
  }

  public String string(long position, int bytes) throws IOException {
    byte[] utf8 = new byte[bytes];
    read(position, utf8, bytes);
    return new String(utf8, StandardCharsets.UTF_8);
  }

  /** Hashes a range of bytes. */
  public long hash(long from, long to, long seed) throws IOException {
    long hash = seed + (to - from);
    for (long position = from; position < to; position += BLOCK) {
      int count = readBlock(position, to);
      Arrays.fill(block, count, (count + Long.BYTES - 1) & -Long.BYTES, BOUNDARY);
      for (int at = 0; at < count; at += Long.BYTES) {
        hash = (hash ^ (long) BitUtil.VH_LE_LONG.get(block, at)) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
    }
    return hash;
  }

  long length() {
    return starts[inputs.length];
  }

  private int readBlock(long from, long to) throws IOException {
    int count = (int) Math.min(BLOCK, to - from);
    read(from, block, count);
    return count;
  }

  /** Copies a range of one document. */
  public void copy(long position, byte[] target, int offset, int count) throws IOException {
    int part = partAt(position);
    inputs[part].seek(position - starts[part]);
    inputs[part].readBytes(target, offset, count);
  }

  private void read(long position, byte[] target, int count) throws IOException {
    for (int part = partAt(position), done = 0; done < count; part++) {
      int length = (int) Math.min(count - done, starts[part + 1] - position - done);
      inputs[part].seek(position + done - starts[part]);
      inputs[part].readBytes(target, done, length);
      done += length;
    }
  }

  private int partAt(long position) {
    return partFrom(firstParts[(int) (position >>> stretchShift)], position);
  }

  private int partFrom(int first, long position) {
    int part = first;
    while (position >= starts[part + 1]) {
      part++;
    }
    return part;
  }
}
