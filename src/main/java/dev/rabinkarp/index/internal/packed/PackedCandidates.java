package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.LiteralFinder;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The documents in which a literal may start. If it searches, it runs through the nominated text
 * without regard to documents, asks whose an occurrence is, and skips the rest of that document.
 */
final class PackedCandidates extends Candidates {
  private static final int FIRST_CHUNK = 256;
  private static final int SHORT_TEXT = 1024;
  private static final int LAST_CHUNK = 1 << 14;

  /**
   * After so many bytes without an occurrence, a move stops at whichever document it is in, since
   * the caller may want only a slice of the segment.
   */
  private static final int BYTES_PER_MOVE = 1 << 18;

  private final PackedValues values;
  private final ValueBounds bounds;
  private final Places places;
  private final WorkMeter meter;
  private final int maxLength;
  private final long textLength;
  private final int firstChunk;

  /** Null if documents are only nominated. */
  private final @Nullable LiteralFinder finder;

  /** The text that was read last: from its start, for the occurrences that start before its end. */
  private final BytesRef chunk = new BytesRef();

  private long chunkStart;
  private long chunkEnd = -1;
  private int chunkSize;

  private boolean proven;

  /** No occurrence of the current document starts before this. */
  private long first;

  PackedCandidates(
      long cost,
      PackedValues values,
      Places places,
      Literal literal,
      boolean searches,
      WorkMeter meter)
      throws IOException {
    super(cost);
    this.values = values;
    this.places = places;
    this.meter = meter;
    bounds = values.bounds();
    maxLength = literal.maxLength();
    textLength = values.packs.shape.bytes();
    finder = searches ? new LiteralFinder(literal) : null;
    // In short documents, an early occurrence saves little reading.
    firstChunk = values.packs.shape.typicalLength() < SHORT_TEXT ? SHORT_TEXT : FIRST_CHUNK;
  }

  @Override
  public int advance(int target) throws IOException {
    doc = NO_MORE_DOCS;
    if (values.advance(target) != NO_MORE_DOCS) {
      long start = bounds.end;
      if (values.index() != bounds.value + 1) {
        bounds.locate(values.index());
        start = bounds.start;
      }
      if (finder == null ? nominate(start) : search(start, finder)) {
        doc = values.moveTo(bounds.value);
      }
    }
    return doc;
  }

  private boolean nominate(long start) throws IOException {
    if (!places.next(start, textLength, meter)) {
      return false;
    }
    proven = false;
    first = places.from;
    bounds.locateByte(first);
    return true;
  }

  private boolean search(long start, LiteralFinder occurrences) throws IOException {
    int budget = BYTES_PER_MOVE;
    for (long at = start; ; at = chunkEnd) {
      if (at >= chunkEnd) {
        if (budget < 0) {
          return nominate(at);
        }
        if (!places.next(at, textLength, meter)) {
          return false;
        }
        readChunk();
        budget -= chunk.length;
        at = chunkStart;
      }
      // Turns an index into the chunk's array into an offset in the text.
      long shift = chunkStart - chunk.offset;
      occurrences.reset(
          chunk.bytes, (int) (Math.max(at, chunkStart) - shift), chunk.offset + chunk.length);
      while (occurrences.next() && occurrences.start() + shift < chunkEnd) {
        first = occurrences.start() + shift;
        bounds.locateByte(first);
        if (occurrences.end() + shift <= bounds.end) {
          proven = true;
          return true;
        }
      }
    }
  }

  /** No chunk is shorter than the literal, which keeps their overlap, and so the cost, linear. */
  private void readChunk() throws IOException {
    chunkSize = places.from == chunkEnd ? Math.min(LAST_CHUNK, 2 * chunkSize) : firstChunk;
    chunkStart = places.from;
    long size = Math.max(Math.min(places.to - chunkStart, chunkSize), maxLength);
    chunkEnd = Math.min(textLength, chunkStart + size);
    values.text().read(chunkStart, Math.min(textLength, chunkEnd + maxLength - 1), chunk);
    meter.read(chunk.length);
  }

  @Override
  public boolean isProven() {
    return proven;
  }

  @Override
  public boolean nextRange(int min) throws IOException {
    if (!places.next(Math.max(first, bounds.start + min), bounds.end, meter)) {
      return false;
    }
    from = (int) (places.from - bounds.start);
    to = places.to >= bounds.end ? END : (int) (places.to - bounds.start);
    return true;
  }
}
