package dev.rabinkarp.index.internal.terms;

import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.SmallFloat;

/**
 * The last term of every value: its length in bytes, rounded down as norms are. The term dictionary
 * thereby knows how much text a segment has, and shows whether a token stream was cut short.
 */
final class LengthTerm {
  static final BytesRef PREFIX = new BytesRef("#");

  private LengthTerm() {}

  static void write(int length, BytesRef term) {
    int rounded = SmallFloat.intToByte4(length) & 0xFF;
    term.bytes[0] = PREFIX.bytes[0];
    term.bytes[1] = (byte) (rounded >>> 7);
    term.bytes[2] = (byte) (rounded & 0x7F);
    term.length = 3;
  }

  /** Returns the length that a term with {@link #PREFIX} stands for, or -1 if it is not ours. */
  static int read(BytesRef term) {
    if (term.length != 3) {
      return -1;
    }
    int rounded = (term.bytes[term.offset + 1] << 7) | term.bytes[term.offset + 2];
    return rounded >>> 8 == 0 ? SmallFloat.byte4ToInt((byte) rounded) : -1;
  }
}
