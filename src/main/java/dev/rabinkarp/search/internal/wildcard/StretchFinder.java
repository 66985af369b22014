package dev.rabinkarp.search.internal.wildcard;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralVerifier;
import dev.rabinkarp.search.internal.pattern.TextWindow;
import dev.rabinkarp.search.internal.wildcard.Stretch.Piece;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Places a {@link Stretch} in a text. Each piece has a verifier of its own that only moves forward,
 * so each reads the text once at most, however periodic it is. Gaps may take in the separator
 * between two values; the caller rules that out.
 */
final class StretchFinder {
  /** The result where there is no place. */
  static final int NOWHERE = -1;

  private static final int MAX_WIDTH = 4;
  private static final int EXHAUSTED = Integer.MAX_VALUE;

  /** A verifier starts afresh rather than pass through more bytes than this. */
  private static final int NEAR = 512;

  final Stretch stretch;

  /** After a success, each is on the occurrence of its piece. */
  final LiteralVerifier[] verifiers;

  private final TextWindow window;

  /** Follows the far ends of gaps, lest one window jump to and fro. */
  private final TextWindow ahead;

  private final WorkMeter meter;

  /** By piece: where its verifier stands; -1 before it has begun. */
  private final int[] places;

  /** By piece: the bytes that its gap was last laid over; the end is NOWHERE if there are none. */
  private final int[] gapStarts;

  private final int[] gapEnds;

  private @Nullable SourceText text;

  StretchFinder(Stretch stretch, TextWindow window, WorkMeter meter) {
    this.stretch = stretch;
    this.window = window;
    this.meter = meter;
    ahead = new TextWindow(meter);
    verifiers = new LiteralVerifier[stretch.pieces.size()];
    Arrays.setAll(verifiers, i -> new LiteralVerifier(stretch.pieces.get(i).literal(), meter));
    places = new int[verifiers.length];
    gapStarts = new int[verifiers.length];
    gapEnds = new int[verifiers.length];
  }

  void reset(SourceText text) {
    this.text = text;
    ahead.reset(text);
    Arrays.fill(places, -1);
    Arrays.fill(gapEnds, NOWHERE);
  }

  /** Returns the end of the stretch if it starts exactly at {@code start}. */
  int matchAt(int start) throws IOException {
    int at = start;
    for (int i = 0; i < verifiers.length; i++) {
      at = window.skip(at, stretch.pieces.get(i).gap());
      if (at == NOWHERE) {
        return NOWHERE;
      }
      verifiers[i].reset(Objects.requireNonNull(text), at, at + 1);
      if (!verifiers[i].next() || verifiers[i].start != at) {
        return NOWHERE;
      }
      at = verifiers[i].end;
    }
    return window.skip(at, stretch.lastGap);
  }

  /**
   * Returns the end of the stretch at its first place from {@code from} on. Within a text, no call
   * may ask for a place before the one that the last call found, unless it found that one again.
   */
  int find(int from) throws IOException {
    if (verifiers.length == 0) {
      return window.skip(from, stretch.lastGap);
    }
    int earliest = window.skip(from, stretch.pieces.get(0).gap());
    while (earliest != NOWHERE && reach(0, earliest) != EXHAUSTED) {
      long span = 0;
      int piece = 1;
      for (; piece < verifiers.length; piece++) {
        Piece next = stretch.pieces.get(piece);
        span += stretch.pieces.get(piece - 1).literal().maxLength() + (long) MAX_WIDTH * next.gap();
        int wanted = skipGap(piece, verifiers[piece - 1].end);
        if (wanted == NOWHERE || reach(piece, wanted) == EXHAUSTED) {
          return NOWHERE;
        }
        if (places[piece] != wanted) {
          break;
        }
      }
      if (piece == verifiers.length) {
        return window.skip(verifiers[piece - 1].end, stretch.lastGap);
      }
      earliest = (int) Math.max(places[0] + 1L, places[piece] - span);
    }
    return NOWHERE;
  }

  /** Returns the end of a piece's gap from {@code from}, sliding the last one if that is nearer. */
  private int skipGap(int piece, int from) throws IOException {
    int gap = stretch.pieces.get(piece).gap();
    int at = gapStarts[piece];
    if (gapEnds[piece] == NOWHERE || from < at || from - at >= gap) {
      gapEnds[piece] = window.skip(from, gap);
    } else {
      int characters = 0;
      for (; at < from; at = window.skip(at, 1)) {
        characters++;
      }
      gapEnds[piece] = ahead.skip(gapEnds[piece], characters);
    }
    gapStarts[piece] = from;
    return gapEnds[piece];
  }

  /** Moves a piece to its first occurrence from {@code target} on, unless it is there already. */
  private int reach(int piece, int target) throws IOException {
    LiteralVerifier verifier = verifiers[piece];
    int length = stretch.pieces.get(piece).literal().maxLength();
    if (places[piece] < 0 || (long) target - places[piece] > NEAR + 2L * length) {
      verifier.reset(Objects.requireNonNull(text), target, Candidates.END);
    }
    meter.spend(8);
    while (places[piece] < target) {
      places[piece] = verifier.next() ? verifier.start : EXHAUSTED;
    }
    return places[piece];
  }
}
