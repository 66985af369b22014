package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.SuffixAutomaton;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/**
 * Walks the strings of k or more code points that a document shares with a given text, by their
 * ends. Every one that cannot be extended is among those reported, and so are some of its prefixes.
 *
 * <p>It looks at the end of each possible k-gram first, and jumps past any slice that the text
 * lacks. What is left goes through the text's suffix automaton, which decides without hashing and
 * never reads a character twice. So the time is linear in the range on any input.
 */
public final class SharedGramVerifier {
  private static final int CHUNK = 1 << 13;
  private static final int MAX_WIDTH = 4;
  private static final int WORTH_FOLLOWING = 4;

  /** More code points than any document has. */
  private static final int NONE_YET = 1 << 30;

  private static final SuffixAutomaton EMPTY = new SuffixAutomaton(new int[0]);

  private final GivenText given;
  private final SharedGrams grams;
  private final SourceText text;
  private final WorkMeter meter;

  /** Stands in until the filter first lets something through, which it may never do. */
  private SuffixAutomaton automaton = EMPTY;

  private SuffixAutomaton.Cursor cursor = automaton.new Cursor();

  private final BytesRef chunk = new BytesRef();
  private int chunkFrom;
  private int chunkTo;
  private int limit;

  /** No k-gram that is yet to be reported starts before this byte. */
  private int earliest;

  /** The automaton has read up to {@code position}, and must go on to {@code until} at least. */
  private int position;

  private int until;
  private int matched;

  /** The code points read since the last reported match ended. */
  private int sinceMatch;

  /** The bytes before this one have been compared with the text, and are not compared again. */
  private int followedTo;

  private int advance;

  SharedGramVerifier(GivenText given, SourceText text, WorkMeter meter) throws IOException {
    this.meter = meter;
    this.given = given;
    this.grams = given.grams(meter);
    this.text = text;
  }

  /** Starts over on the k-grams that lie wholly in a range of the current document's bytes. */
  void reset(int from, int to) {
    limit = Math.min(to, text.length());
    earliest = from;
    chunkFrom = 0;
    chunkTo = 0;
    until = 0;
    followedTo = 0;
    restartAt(from);
  }

  private void restartAt(int start) {
    cursor.reset();
    position = start;
    matched = 0;
    sinceMatch = NONE_YET;
  }

  /** Moves to the next match, if there is one. */
  boolean next() throws IOException {
    int k = grams.k;
    while (position < limit && (position < until || matched >= k || skip())) {
      int at = index(position, Math.min(MAX_WIDTH, limit - position));
      byte lead = chunk.bytes[at];
      if (Utf8.isContinuation(lead)) {
        position++;
        continue;
      }
      position += Utf8.width(lead);
      if (position > limit) {
        break;
      }
      matched = cursor.read(Utf8.decode(chunk.bytes, at));
      sinceMatch++;
      if (matched >= WORTH_FOLLOWING && position > followedTo) {
        follow();
      }
      if (matched >= k) {
        advance = sinceMatch;
        sinceMatch = 0;
        return true;
      }
    }
    position = limit;
    return false;
  }

  /** Passes what the chunk has in common with the text after the match, many bytes at a time. */
  private void follow() {
    SharedText own = grams.text;
    int end = automaton.firstEnd(cursor.state());
    int from = own.offsets[end];
    int room = Math.min(chunkTo - position, own.bytes.length - from);
    int at = chunk.offset + position - chunkFrom;
    int mismatch = Arrays.mismatch(chunk.bytes, at, at + room, own.bytes, from, from + room);
    int count = own.wholeCodePoints(end, mismatch < 0 ? room : mismatch);
    followedTo = position + own.offsets[end + count] - from;
    if (cursor.follow(count)) {
      position = followedTo;
      sinceMatch += count;
      matched += count;
    }
  }

  /** Finds the next place where the filter allows a k-gram, and returns whether there is one. */
  private boolean skip() throws IOException {
    int tested = grams.tested;
    if (tested == 0) {
      needAutomaton();
      until = limit;
      return true;
    }
    int size = grams.minBytes;
    int start = Math.max(earliest, position - bytesOfLast(matched));
    while (size <= limit - start) {
      int at = index(start + size - tested, tested);
      int last = chunk.offset + chunk.length - tested;
      int toStart = start - at;
      for (int shift; at <= last; at += shift) {
        shift = grams.shift(chunk.bytes, at);
        if (shift == 0) {
          needAutomaton();
          resumeAt(at + toStart);
          return true;
        }
      }
      start = at + toStart;
    }
    return false;
  }

  private void needAutomaton() throws IOException {
    if (automaton == EMPTY) {
      automaton = given.automaton(meter);
      cursor = automaton.new Cursor();
    }
  }

  private void resumeAt(int start) {
    if (start > position) {
      restartAt(start);
    }
    earliest = start;
    until = start + grams.minBytes;
  }

  /** Makes sure that the chunk holds some bytes, and returns where they are in its array. */
  private int index(int from, int count) throws IOException {
    if (from < chunkFrom || from + count > chunkTo) {
      // A little of what lies before serves the automaton, should the filter call on it.
      chunkFrom = Math.max(Math.min(position, from), from - CHUNK / 16);
      chunkTo = Math.min(limit, chunkFrom + CHUNK);
      text.read(chunkFrom, chunkTo, chunk);
      meter.read(chunk.length);
    }
    return chunk.offset + from - chunkFrom;
  }

  private int bytesOfLast(int codePoints) {
    int end = automaton.firstEnd(cursor.state());
    return grams.text.offsets[end] - grams.text.offsets[end - codePoints];
  }

  /** Returns by how many bytes a k-gram can reach beyond a place inside it. */
  int reach() {
    return grams.maxBytes;
  }

  /** Returns the byte at which the current match starts. */
  public int start() {
    return position - bytesOfLast(matched);
  }

  /** Returns the byte after it. */
  int end() {
    return position;
  }

  /** Returns its length in code points. */
  public int length() {
    return matched;
  }

  /** Returns the code point index at which it first occurs in the given text. */
  public int startInText() {
    return automaton.firstEnd(cursor.state()) - matched;
  }

  /** Returns how many of its code points no earlier match has covered. */
  int newlyCovered() {
    return Math.min(advance, matched);
  }

  /** Returns whether it neither overlaps nor touches the previous one. */
  boolean standsApart() {
    return advance > matched;
  }
}
