package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BytesRef;

/**
 * Cuts a text into pieces such that each of its k-grams contains one. The k-grams that start from a
 * to b all contain the piece from b to a + k, so one look-up stands for them all. Wide ranges need
 * few look-ups, and narrow ones have long pieces, which are rarer.
 */
final class Pieces implements Accountable {
  /** The usual schemes have a long gram in any string of this many code points. */
  private static final int SHORTEST = 16;

  /** A first piece need be no longer than this. */
  private static final int LONGEST = 64;

  private static final int NANOS_PER_PIECE = 200;
  private static final int BYTES_PER_PIECE = 1024;

  private final SharedText text;
  private final int k;

  /** One for each different piece, so that no segment fingerprints it again. */
  private final Map<BytesRef, Needle> needles = new ConcurrentHashMap<>();

  Pieces(SharedText text, int k) {
    this.text = text;
    this.k = k;
  }

  /** Returns how many k-grams a first piece stands for. */
  static int width(int k) {
    return Math.max(0, Math.max((k - SHORTEST) * 2 / 3, k - LONGEST)) + 1;
  }

  /** Returns the piece in the k-grams that start from {@code first} to {@code last}, inclusive. */
  Needle within(int first, int last, WorkMeter meter) throws IOException {
    meter.spend(NANOS_PER_PIECE);
    // Any part of a piece serves as well, and a very long one is no rarer.
    int end = Math.min(first + k, last + 4 * LONGEST);
    return needles.computeIfAbsent(
        text.slice(last, end),
        piece -> new Needle(new Literal(BytesRef.deepCopyOf(piece).bytes, false)));
  }

  @Override
  public long ramBytesUsed() {
    return (long) BYTES_PER_PIECE * needles.size();
  }
}
