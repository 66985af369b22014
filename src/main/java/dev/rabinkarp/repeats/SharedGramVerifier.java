package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.text.internal.SuffixAutomaton;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * Walks the k-grams of a document that a given text has too, from left to right.
 *
 * <p>It looks at the end of each possible k-gram first, and jumps past any slice that the text
 * lacks. What is left goes through the text's suffix automaton, which decides without hashing and
 * never reads a character twice. So the time is linear in the range on any input.
 */
final class SharedGramVerifier {
  private static final int CHUNK = 1 << 13;
  private static final int SLICES_PER_GRAM = 4;
  private static final int MAX_WIDTH = 4;

  private final SharedGrams grams;
  private final SourceText text;
  private final SuffixAutomaton automaton;
  private final SuffixAutomaton.Cursor cursor;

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

  /** The code points read since the last k-gram ended, up to k + 1. */
  private int sinceGram;

  private int advance;
  private long bytesRead;

  SharedGramVerifier(SharedGrams grams, SourceText text) {
    this.grams = grams;
    this.text = text;
    this.automaton = grams.text.automaton();
    this.cursor = automaton.new Cursor();
  }

  /** Starts over on the k-grams that lie wholly in a range of the current document's bytes. */
  void reset(int from, int to) {
    limit = Math.min(to, text.length());
    earliest = from;
    chunkFrom = 0;
    chunkTo = 0;
    until = 0;
    restartAt(from);
  }

  private void restartAt(int start) {
    cursor.reset();
    position = start;
    matched = 0;
    sinceGram = grams.k + 1;
  }

  /** Moves to the next shared k-gram, if there is one. */
  boolean next() throws IOException {
    int k = grams.k;
    // Half a k-gram is promising enough to go on without asking the filter.
    while (position < limit && (position < until || matched > k / 2 || skip())) {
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
      sinceGram = Math.min(sinceGram, k) + 1;
      if (matched >= k) {
        advance = sinceGram;
        sinceGram = 0;
        return true;
      }
    }
    position = limit;
    return false;
  }

  /** Finds the next place where the filter allows a k-gram, and returns whether there is one. */
  private boolean skip() throws IOException {
    int slice = grams.slice;
    if (slice == 0) {
      until = limit;
      return true;
    }
    int size = grams.minBytes;
    int tested = Math.min(size / slice, SLICES_PER_GRAM) * slice;
    int start = Math.max(earliest, position - bytesOfLast(matched));
    while (size <= limit - start) {
      int first = index(start + size - tested, tested);
      int at = first + tested - slice;
      while (at >= first && grams.mayHave(chunk.bytes, at)) {
        at -= slice;
      }
      if (at < first) {
        if (start > position) {
          restartAt(start);
        }
        earliest = start;
        until = start + size;
        return true;
      }
      start += size - tested + at - first + 1;
    }
    return false;
  }

  /** Makes sure that the chunk holds some bytes, and returns where they are in its array. */
  private int index(int from, int count) throws IOException {
    if (from < chunkFrom || from + count > chunkTo) {
      // A little of what lies before serves the automaton, should the filter call on it.
      chunkFrom = Math.max(Math.min(position, from), from - CHUNK / 16);
      chunkTo = Math.min(limit, chunkFrom + CHUNK);
      text.read(chunkFrom, chunkTo, chunk);
      bytesRead += chunk.length;
    }
    return chunk.offset + from - chunkFrom;
  }

  private int bytesOfLast(int codePoints) {
    int end = automaton.firstEnd(cursor.state());
    return grams.text.offsets[end] - grams.text.offsets[end - codePoints];
  }

  /** Returns the byte at which the current k-gram starts. */
  int start() {
    return position - bytesOfLast(grams.k);
  }

  /** Returns the byte after the current k-gram. */
  int end() {
    return position;
  }

  /** Returns how many of its code points no earlier k-gram has covered. */
  int newlyCovered() {
    return Math.min(advance, grams.k);
  }

  /** Returns whether it neither overlaps nor touches the previous one. */
  boolean standsApart() {
    return advance > grams.k;
  }

  /** Returns the length in code points of the longest shared string that ends with it. */
  int matchLength() {
    return matched;
  }

  /** Returns the byte at which that string starts. */
  int matchStart() {
    return position - bytesOfLast(matched);
  }

  /** Returns the code point index at which that string first occurs in the given text. */
  int matchInText() {
    return automaton.firstEnd(cursor.state()) - matched;
  }

  long bytesRead() {
    return bytesRead;
  }
}
