package dev.rabinkarp.search.internal.literal;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.LiteralFinder;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a non-empty literal. It reads a range in growing chunks, so that an early match costs
 * little and a long scan stays in the processor's cache. Neither a range nor a chunk is shorter
 * than the literal, which keeps their overlap, and so the whole cost, linear.
 */
public final class LiteralVerifier extends Verifier {
  private static final int FIRST_CHUNK = 256;
  private static final int LAST_CHUNK = 1 << 14;

  private final LiteralFinder finder;
  private final WorkMeter meter;

  /** A view of its own, since the parts of a wildcard pattern read one text side by side. */
  private final BytesRef chunk = new BytesRef();

  private final int minLength;
  private final int maxLength;

  /** Null once the range is used up. */
  private @Nullable SourceText text;

  private int rangeStart;
  private int rangeEnd;
  private int chunkEnd;
  private int chunkSize;
  private boolean inChunk;

  /** Turns an index into the chunk's array into an offset in the text. */
  private int shift;

  public LiteralVerifier(Literal literal, WorkMeter meter) {
    this.meter = meter;
    finder = new LiteralFinder(literal);
    minLength = literal.minLength();
    maxLength = literal.maxLength();
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    this.text = text;
    int lastStart = text.length() - minLength;
    rangeEnd = (int) Math.min(lastStart + 1L, Math.max(to, (long) from + maxLength));
    rangeStart = from;
    chunkEnd = from;
    chunkSize = FIRST_CHUNK;
    inChunk = false;
    return rangeEnd > lastStart ? Candidates.END : rangeEnd;
  }

  @Override
  public boolean next() throws IOException {
    // A match that starts past the chunk's end is shorter than the longest, and is the next
    // chunk's.
    while (!inChunk || !finder.next() || finder.start() + shift >= chunkEnd) {
      if (text == null || chunkEnd >= rangeEnd) {
        text = null;
        inChunk = false;
        return false;
      }
      readChunk(text);
    }
    start = finder.start() + shift;
    end = finder.end() + shift;
    return true;
  }

  private void readChunk(SourceText source) throws IOException {
    int from = chunkEnd;
    chunkEnd = from + Math.min(rangeEnd - from, Math.max(chunkSize, maxLength));
    chunkSize = Math.min(LAST_CHUNK, chunkEnd - rangeStart);
    source.read(from, (int) Math.min(source.length(), chunkEnd - 1L + maxLength), chunk);
    finder.reset(chunk.bytes, chunk.offset, chunk.offset + chunk.length);
    shift = from - chunk.offset;
    meter.read(chunk.length);
    inChunk = true;
  }
}
