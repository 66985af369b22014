package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.decode.Bytes;
import dev.rabinkarp.cli.internal.match.Ere.Side;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Matches lines against an expression, as {@code grep -E} does. */
final class EreLines extends LineMatcher {
  private final LazyDfa anywhere;
  private final LazyDfa starts;
  private final LazyDfa longest;
  private final @Nullable Needles required;
  private final int reach;
  private final BitSet matchStarts = new BitSet();
  private byte[] text = {};
  private int first;
  private int limit;
  private int partState;

  /** Only lines with one of the {@code required} literals are tried. */
  EreLines(EreProgram forwards, EreProgram backwards, @Nullable Needles required, int reach) {
    anywhere = new LazyDfa(forwards, false);
    starts = new LazyDfa(backwards, false);
    longest = new LazyDfa(forwards, true);
    this.required = required;
    this.reach = reach;
  }

  @Override
  public void reset(byte[] text, int length) throws IOException {
    this.text = text;
    limit = length;
    if (required != null) {
      required.reset(text, 0, length);
    }
  }

  @Override
  public int nextLine(int from) throws IOException {
    if (required == null) {
      return firstMatch(from, limit);
    }
    for (int at = from; required.next(at); ) {
      int lineStart = Bytes.lineStart(text, at, required.start);
      at = Bytes.indexOf(text, required.end, limit, '\n') + 1;
      if (firstMatch(lineStart, at) >= 0) {
        return lineStart;
      }
    }
    return -1;
  }

  private int firstMatch(int from, int to) {
    int result = anywhere.run(LazyDfa.start(Side.EDGE), text, from, to);
    return result < 0 ? ~result : -1;
  }

  /** One pass backwards finds all places at which a match starts. */
  @Override
  public void resetLine(byte[] text, int lineStart, int lineEnd, int from) {
    this.text = text;
    first = lineStart;
    limit = lineEnd;
    end = from;
    matchStarts.clear();
    int state = LazyDfa.start(Side.EDGE);
    for (int at = lineEnd; at >= from; at = at == first ? -1 : previous(text, at)) {
      state = starts.move(state, before(at));
      if (state < 0) {
        matchStarts.set(at - first);
        state = ~state;
      }
    }
  }

  @Override
  public boolean next(boolean overlapping) {
    for (int i = matchStarts.nextSetBit(end - first); i >= 0; i = matchStarts.nextSetBit(i + 1)) {
      start = first + i;
      end = longestEnd();
      if (end > start) {
        return true;
      }
    }
    return false;
  }

  private int longestEnd() {
    int best = start;
    int state = LazyDfa.start(Side.of(before(start)));
    for (int at = start; ; at += Utf8.width(text[at])) {
      state = longest.move(state, at == limit ? '\n' : Utf8.decode(text, at));
      if (state < 0) {
        best = at;
        state = ~state;
      }
      if (at == limit || longest.isDead(state)) {
        return best;
      }
    }
  }

  private int before(int at) {
    return at == first ? '\n' : Utf8.decode(text, previous(text, at));
  }

  @Override
  public boolean matchesPart(byte[] window, int length, int from, int to) {
    partState = anywhere.run(from == 0 ? LazyDfa.start(Side.EDGE) : partState, window, from, to);
    return partState < 0 || (to == length && anywhere.move(partState, '\n') < 0);
  }

  @Override
  public int reach() {
    return reach;
  }
}
