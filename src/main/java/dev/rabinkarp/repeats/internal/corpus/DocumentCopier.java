package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Appends documents to a part of the corpus, a block at a time. Where the text is not compared as
 * it is, the part gets it as it is read, with a boundary for each character of boilerplate, and the
 * original goes to the part's twin.
 */
final class DocumentCopier {
  private static final int BLOCK = 1 << 14;
  private static final int MAX_WIDTH = 4;

  private final CorpusPart part;
  private final Reading reading;
  private final @Nullable Boilerplate boilerplate;
  private final Worker worker;
  private final BytesRef block = new BytesRef();
  private final DecodedText decoded = new DecodedText();
  private byte[] encoded = new byte[0];

  /** By how many bytes the original is ahead, as last noted in the part's shifts. */
  private long shift;

  DocumentCopier(
      CorpusPart part, Reading reading, @Nullable Boilerplate boilerplate, Worker worker) {
    this.part = part;
    this.reading = reading;
    this.boilerplate = boilerplate;
    this.worker = worker;
  }

  void copy(int id, SourceText source) throws IOException {
    CorpusPart original = part.original();
    long start = part.length();
    if (original != part) {
      copyAsRead(source, original.length());
    }
    int characters = 0;
    for (int from = 0; from < source.length(); from += block.length) {
      readBlock(source, from);
      characters += TextCounts.codePoints(block.bytes, block.offset, block.length);
      original.write(block.bytes, block.offset, block.length);
    }
    original.writeBoundary();
    DocumentTable.add(part.documents, start, id, characters);
  }

  private void copyAsRead(SourceText source, long origin) throws IOException {
    BitSet ignored = boilerplate == null ? new BitSet(0) : find(boilerplate, source);
    int previous = Reading.NOTHING;
    int index = 0;
    long inOriginal = origin;
    for (int from = 0; from < source.length(); from += block.length) {
      decodeBlock(source, from);
      encoded = ArrayUtil.growNoCopy(encoded, MAX_WIDTH * decoded.size);
      int size = 0;
      for (int i = 0; i < decoded.size; i++) {
        int read = reading.read(previous, decoded.values[i]);
        previous = decoded.values[i];
        if (read != Reading.NOTHING) {
          align(part.length() + size, inOriginal);
          if (ignored.get(index++) || read == DecodedText.BOUNDARY) {
            encoded[size++] = CorpusText.BOUNDARY;
          } else {
            size = Utf8.encode(read, encoded, size);
          }
        }
        inOriginal += DecodedText.width(previous);
      }
      part.write(encoded, 0, size);
    }
    align(part.length(), inOriginal);
    part.writeBoundary();
  }

  private void align(long position, long inOriginal) throws IOException {
    if (inOriginal - position != shift) {
      shift = inOriginal - position;
      part.shifts.add(position);
      part.shifts.add(inOriginal);
    }
  }

  /** Returns the indexes, in the text as read, of boilerplate. A separator has an index too. */
  private BitSet find(Boilerplate texts, SourceText source) throws IOException {
    Boilerplate.Matcher matcher = texts.matcher();
    int previous = Reading.NOTHING;
    for (int from = 0; from < source.length(); from += block.length) {
      decodeBlock(source, from);
      for (int i = 0; i < decoded.size; i++) {
        int read = reading.read(previous, decoded.values[i]);
        previous = decoded.values[i];
        if (read != Reading.NOTHING) {
          matcher.accept(read);
        }
      }
    }
    return matcher.finish();
  }

  private void decodeBlock(SourceText source, int from) throws IOException {
    readBlock(source, from);
    decoded.clear();
    decoded.append(block.bytes, block.offset, block.offset + block.length);
  }

  /** Reads some whole characters. */
  private void readBlock(SourceText source, int from) throws IOException {
    int to = from + Math.min(BLOCK, source.length() - from);
    BytesRef read = source.read(from, to);
    block.bytes = read.bytes;
    block.offset = read.offset;
    block.length = read.length;
    worker.worked(block.length);
    if (to < source.length()) {
      do {
        block.length--;
      } while (Utf8.isContinuation(block.bytes[block.offset + block.length]));
    }
  }
}
