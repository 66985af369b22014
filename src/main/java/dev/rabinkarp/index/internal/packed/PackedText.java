package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.packed.coding.CodedText;
import dev.rabinkarp.index.internal.packed.coding.TokenDecoder;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads any range of a field's whole text, for one thread. */
final class PackedText {
  /** A longer range is decoded in parts. */
  private static final int MAX_PART = 1 << 20;

  private final Packs field;
  private final IndexInput in;
  private final BytesRef part = new BytesRef();
  private @Nullable TokenDecoder decoder;
  private int number;

  PackedText(Packs field, IndexInput in) {
    this.field = field;
    this.in = in;
  }

  /** Reads into {@code view}, whose array grows as needed. */
  void read(long from, long to, BytesRef view) throws IOException {
    int length = (int) (to - from);
    if (length > 0 && partEnd(from, to) == to) {
      readPart(from, length, view);
      return;
    }
    BlockBinaryDocValues.makeRoom(view, length);
    for (long at = from; at < to; at += part.length) {
      readPart(at, (int) (partEnd(at, to) - at), part);
      System.arraycopy(part.bytes, part.offset, view.bytes, (int) (at - from), part.length);
    }
  }

  /** Moves to the pack that holds {@code from}, and returns how far to read there at once. */
  private long partEnd(long from, long to) {
    if (from < field.textStarts[number] || from >= field.textStarts[number + 1]) {
      number = field.holding(from);
    }
    return Math.min(Math.min(to, from + MAX_PART), field.textStarts[number + 1]);
  }

  private void readPart(long from, int length, BytesRef view) throws IOException {
    int within = (int) (from - field.textStarts[number]);
    CodedText coded = field.packs[number].coded();
    if (coded == null) {
      BlockBinaryDocValues.makeRoom(view, length);
      in.seek(field.fileStarts[number] + within);
      in.readBytes(view.bytes, 0, length);
      return;
    }
    if (decoder == null) {
      decoder = new TokenDecoder(in, field.scheme.blockShift());
    }
    decoder.read(coded, field.fileStarts[number], within, within + length, view);
  }
}
