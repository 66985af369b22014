package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Scheme;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/**
 * Turns a text into its tokens without allocating: the marker, then block by block each distinct
 * gram that starts there, then the length. A token's position is the number of its block.
 */
public final class Fingerprinter {
  private final BytesRef marker;
  private final int blockShift;
  private final GramScanner[] scanners;
  private final boolean[] pending;
  private final BytesRef gram = new BytesRef(new byte[GramScanner.MAX_TERM_LENGTH]);

  /** The codes seen in this tier and block: a hash set whose slots count if they bear the stamp. */
  private final long[] seen;

  private final int[] stamps;
  private final int slotShift;
  private int stamp;

  private int offset;
  private int length;
  private int block;
  private int tier;
  private int position;
  private int increment;
  private boolean done = true;
  private BytesRef term = gram;

  /** Creates a fingerprinter for values that bear {@code marker}. */
  public Fingerprinter(Marker marker) {
    Scheme scheme = marker.scheme();
    this.marker = marker.term();
    blockShift = scheme.blockShift();
    scanners = new GramScanner[scheme.tiers().size()];
    Arrays.setAll(scanners, number -> GramScanner.of(scheme, number));
    pending = new boolean[scanners.length];
    seen = new long[2 << blockShift];
    stamps = new int[seen.length];
    slotShift = Long.SIZE - 1 - blockShift;
  }

  /** Starts over on a text as {@link SourceText} describes it. */
  public void reset(BytesRef text) {
    offset = text.offset;
    length = text.length;
    for (int i = 0; i < scanners.length; i++) {
      scanners[i].reset(text.bytes, offset, offset + length);
      pending[i] = scanners[i].next();
    }
    block = 0;
    tier = 0;
    position = -1;
    done = false;
    forget();
  }

  /** Lets go of the text, and yields no token until the next reset. */
  public void release() {
    for (GramScanner scanner : scanners) {
      scanner.reset(BytesRef.EMPTY_BYTES, 0, 0);
    }
    done = true;
  }

  /** Moves to the next token, if there is one. */
  public boolean next() {
    if (done) {
      return false;
    }
    if (position < 0) {
      term = marker;
    } else {
      term = gram;
      if (!nextGram()) {
        LengthTerm.write(length, gram);
        done = true;
      }
    }
    increment = block - position;
    position = block;
    return true;
  }

  /** Returns the current token's term, which the next token overwrites. */
  public BytesRef term() {
    return term;
  }

  /** Returns how far the position moved with the current token. */
  public int positionIncrement() {
    return increment;
  }

  private boolean nextGram() {
    while (true) {
      GramScanner scanner = scanners[tier];
      while (pending[tier] && (scanner.start - offset) >> blockShift == block) {
        long code = scanner.code;
        pending[tier] = scanner.next();
        if (isNew(code)) {
          scanner.writeTerm(code, gram);
          return true;
        }
      }
      if (tier + 1 < scanners.length) {
        tier++;
      } else if (block < (length - 1) >> blockShift) {
        tier = 0;
        block++;
      } else {
        return false;
      }
      forget();
    }
  }

  private boolean isNew(long code) {
    int slot = (int) ((code * 0x9E3779B97F4A7C15L) >>> slotShift);
    while (stamps[slot] == stamp) {
      if (seen[slot] == code) {
        return false;
      }
      slot = (slot + 1) & (seen.length - 1);
    }
    stamps[slot] = stamp;
    seen[slot] = code;
    return true;
  }

  private void forget() {
    if (stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 0;
    }
    stamp++;
  }
}
