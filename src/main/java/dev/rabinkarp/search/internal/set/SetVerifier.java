package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.FoldedText;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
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
  private final Map<Integer, Integer> utf16Lengths = new HashMap<>();
  private final Map<Integer, TextPattern> members = new HashMap<>();
  private final @Nullable FoldedText folded;

  /** The chunk, or its folding. */
  private final BytesRef searched;

  private @Nullable SourceText text;
  private int rangeEnd;
  private int chunkStart;
  private int chunkEnd;
  private int chunkSize;
  private int textLength;

  /** What the finder made of the chunk, and how far that has been reported. */
  private int[] found = {};

  private int place;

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
    searched = set.ignoreCase ? new BytesRef() : chunk;
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    this.text = text;
    textLength = text.length();
    rangeEnd = (int) Math.min(textLength, Math.max(to, (long) from + set.maxLength));
    chunkEnd = from;
    chunkSize = FIRST_CHUNK;
    place = searched.length;
    pendingCount = 0;
    emptyPending = from == 0 && set.hasEmpty();
    return rangeEnd == textLength ? Candidates.END : rangeEnd;
  }

  @Override
  public boolean exists() throws IOException {
    boolean any = emptyPending;
    while (!any && readChunk()) {
      any = finder.findAny(searched.bytes, searched.offset, searched.offset + searched.length);
    }
    return any;
  }

  @Override
  public boolean next() throws IOException {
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
      for (int id = found[place]; id >= 0 && set.keys[id].length > 0; id = set.shorter[id]) {
        pending = ArrayUtil.grow(pending, pendingCount + 1);
        pending[pendingCount++] = id;
      }
      meter.spend(pendingCount * 16L);
    }
    current = pending[--pendingCount];
    end = offsetInText(place + set.keys[current].length);
    return true;
  }

  /** Simple case folding keeps a string's UTF-16 length. */
  @Override
  public int utf16Length() {
    return utf16Lengths.computeIfAbsent(
        current, id -> Utf8.utf16Length(set.keys[id], 0, set.keys[id].length));
  }

  @Override
  public TextPattern member() {
    return members.computeIfAbsent(
        current, id -> new LiteralPattern(set.literals[id], set.ignoreCase));
  }

  /** Moves to the next place at which a string starts, if there is one. */
  private boolean nextStart() throws IOException {
    while (true) {
      while (++place < searched.length) {
        if (found[place] != LiteralSet.NONE) {
          start = offsetInText(place);
          if (start < chunkEnd) {
            return true;
          }
          place = searched.length;
        }
      }
      if (!readChunk()) {
        return false;
      }
      found = finder.findAll(searched.bytes, searched.offset, searched.offset + searched.length);
      place = -1;
    }
  }

  private int offsetInText(int distance) {
    return chunkStart + (folded == null ? distance : folded.toOriginal(distance));
  }

  /** Reads on, unless the range is used up. */
  private boolean readChunk() throws IOException {
    if (text == null || chunkEnd >= rangeEnd || textLength - chunkEnd < set.minLength) {
      return false;
    }
    chunkStart = chunkEnd;
    chunkEnd += Math.min(rangeEnd - chunkEnd, Math.max(chunkSize, set.maxLength));
    chunkSize = Math.min(LAST_CHUNK, chunkSize * 4);
    text.read(chunkStart, (int) Math.min(textLength, (long) chunkEnd + set.maxLength), chunk);
    meter.read(chunk.length);
    if (folded != null) {
      folded.fold(chunk.bytes, chunk.offset, chunk.offset + chunk.length);
      searched.bytes = folded.bytes;
      searched.length = folded.length;
    }
    return true;
  }
}
