package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Appends documents to a part of the corpus, a block at a time, and blanks out boilerplate. */
final class DocumentCopier {
  private static final int BLOCK = 1 << 14;

  private final CorpusPart part;
  private final @Nullable Boilerplate boilerplate;
  private final Worker worker;
  private final BytesRef block = new BytesRef();
  private final DecodedText decoded = new DecodedText();

  DocumentCopier(CorpusPart part, @Nullable Boilerplate boilerplate, Worker worker) {
    this.part = part;
    this.boilerplate = boilerplate;
    this.worker = worker;
  }

  void copy(int id, SourceText source) throws IOException {
    BitSet ignored = boilerplate == null ? null : find(boilerplate, source);
    long start = part.length();
    int characters = 0;
    int index = 0;
    for (int from = 0; from < source.length(); ) {
      readBlock(source, from);
      characters += TextCounts.codePoints(block.bytes, block.offset, block.length);
      if (ignored == null || ignored.isEmpty()) {
        part.write(block.bytes, block.offset, block.length);
      } else {
        index = writeBlanking(ignored, index);
      }
      from += block.length;
    }
    part.writeBoundary();
    DocumentTable.add(part.documents, start, id, characters);
  }

  /** Returns the indexes of the characters that are boilerplate; a separator has an index too. */
  private BitSet find(Boilerplate texts, SourceText source) throws IOException {
    Boilerplate.Matcher matcher = texts.matcher();
    for (int from = 0; from < source.length(); ) {
      readBlock(source, from);
      decodeBlock();
      for (int i = 0; i < decoded.size; i++) {
        matcher.accept(decoded.values[i]);
      }
      from += block.length;
    }
    return matcher.finish();
  }

  /**
   * Writes a boundary for each UTF-16 unit of an ignored character, which keeps offsets right.
   *
   * @return the index of the first character after the block
   */
  private int writeBlanking(BitSet ignored, int firstIndex) throws IOException {
    decodeBlock();
    int unwritten = block.offset;
    int at = block.offset;
    for (int i = 0; i < decoded.size; i++) {
      int codePoint = decoded.values[i];
      int next = at + DecodedText.width(codePoint);
      if (ignored.get(firstIndex + i)) {
        part.write(block.bytes, unwritten, at - unwritten);
        for (int unit = 0; unit < Character.charCount(codePoint); unit++) {
          part.writeBoundary();
        }
        unwritten = next;
      }
      at = next;
    }
    part.write(block.bytes, unwritten, at - unwritten);
    return firstIndex + decoded.size;
  }

  private void decodeBlock() {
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
