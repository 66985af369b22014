package dev.rabinkarp.repeats.internal.shared;

import java.util.List;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;

/**
 * A few indexed grams of one piece of a text. A document that has the piece has all of them, at the
 * same distances.
 *
 * @param parts the grams, the rarest first
 */
record Probe(List<Part> parts) {
  /** A term of one segment. There is one instance for each, so identity is equality. */
  static final class Gram {
    final BytesRef term;
    final TermState state;
    final long blocks;

    Gram(BytesRef term, TermState state, long blocks) {
      this.term = term;
      this.state = state;
      this.blocks = blocks;
    }
  }

  /** A gram that starts from {@code least} to {@code most} blocks after the rarest one. */
  record Part(Gram gram, int least, int most) {}
}
