package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.search.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Finds all strings of a set in one pass: by start, and at one start the shortest first. It reads
 * in growing chunks, none shorter than the longest string, which keeps their overlap linear.
 */
final class SetVerifier extends Verifier {
  private static final int FIRST_CHUNK = 256;
  private static final int LAST_CHUNK = 1 << 14;

  private final LiteralSet set;
  private final SetFinder finder;
  private final WorkMeter meter;
  private final BytesRef chunk = new BytesRef();
  private final @Nullable FoldedText folded;

  private @Nullable SourceText text;
  private int rangeEnd;
  private int chunkStart;
  private int chunkEnd;
  private int chunkSize;
  private boolean inChunk;

  /** The empty string occurs once, at the start of the text. */
  private boolean emptyPending;

  /** The strings at the current start that are yet to be reported, the longest at the bottom. */
  private int[] pending = new int[4];

  private int pendingCount;
  private int current;

  SetVerifier(SetPattern pattern, LiteralSet set, WorkMeter meter) {
    this.set = set;
    this.meter = meter;
    finder = new SetFinder(pattern, set, meter);
    folded = set.ignoreCase ? new FoldedText() : null;
  }

  @Override
  int reset(SourceText text, int from, int to) {
    this.text = text;
    rangeEnd = (int) Math.min(text.length(), Math.max(to, (long) from + set.maxLength));
    chunkEnd = from;
    chunkSize = FIRST_CHUNK;
    inChunk = false;
    pendingCount = 0;
    emptyPending = from == 0 && set.hasEmpty();
    return rangeEnd == text.length() ? Candidates.END : rangeEnd;
  }

  @Override
  boolean exists() throws IOException {
    return emptyPending || nextStart();
  }

  @Override
  boolean next() throws IOException {
    if (emptyPending) {
      emptyPending = false;
      current = 0;
      start = 0;
      end = 0;
      return true;
    }
    if (pendingCount == 0) {
      if (!nextStart()) {
        return false;
      }
      for (int id = finder.longest; id >= 0 && set.keys[id].length > 0; id = set.shorter[id]) {
        pending = ArrayUtil.grow(pending, pendingCount + 1);
        pending[pendingCount++] = id;
      }
      meter.spend(pendingCount * 16L);
    }
    current = pending[--pendingCount];
    end = offsetInText(finder.start + set.keys[current].length);
    return true;
  }

  @Override
  TextPattern member() {
    return new LiteralPattern(set.literals[current], set.ignoreCase);
  }

  private boolean nextStart() throws IOException {
    while (!inChunk || !finder.next() || offsetInText(finder.start) >= chunkEnd) {
      inChunk = text != null && chunkEnd < rangeEnd;
      if (text == null || !inChunk) {
        return false;
      }
      readChunk(text);
    }
    start = offsetInText(finder.start);
    return true;
  }

  private int offsetInText(int index) {
    return chunkStart + (folded == null ? index - chunk.offset : folded.toOriginal(index));
  }

  private void readChunk(SourceText source) throws IOException {
    int starts = Math.min(rangeEnd - chunkEnd, Math.max(chunkSize, set.maxLength));
    chunkStart = chunkEnd;
    chunkEnd += starts;
    chunkSize = Math.min(LAST_CHUNK, chunkSize * 4);
    source.read(
        chunkStart, (int) Math.min(source.length(), (long) chunkEnd + set.maxLength), chunk);
    meter.read(chunk.length);
    if (folded == null) {
      finder.reset(chunk.bytes, chunk.offset, chunk.offset + starts, chunk.offset + chunk.length);
    } else {
      folded.fold(chunk.bytes, chunk.offset, chunk.offset + chunk.length);
      finder.reset(
          folded.bytes, 0, Math.min(folded.length, folded.toFolded(starts)), folded.length);
    }
  }
}
