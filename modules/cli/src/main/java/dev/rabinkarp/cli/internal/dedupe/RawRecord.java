package dev.rabinkarp.cli.internal.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.decode.Encoding;
import dev.rabinkarp.text.internal.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Carries edits of a record's chars over to its bytes, so that all other bytes stay as they are.
 */
final class RawRecord {
  /** Finds the edits for a record. */
  interface Editing {
    /** Returns them in order, or null if these chars do not hold the document that was read. */
    @Nullable List<Edit> of(String raw) throws IOException;
  }

  private RawRecord() {}

  /** Returns the edited bytes, or null if no reading of the record allows that. */
  static byte @Nullable [] edit(byte[] bytes, Encoding encoding, Editing editing)
      throws IOException {
    Charset strays = encoding.strays();
    if (strays == null) {
      return reencode(bytes, encoding.charset(), editing);
    }
    // The reader takes either each stray byte for a character of that set, or all bytes near it.
    String plain = new String(bytes, UTF_8);
    BitSet stray = new BitSet();
    String raw = plain.indexOf('\uFFFD') < 0 ? plain : withStrays(bytes, strays, stray);
    List<Edit> edits = editing.of(raw);
    if (edits != null) {
      return splice(
          bytes,
          edits,
          UTF_8,
          raw.length() == bytes.length ? at -> 1 : at -> stray.get(at) ? 1 : width(raw.charAt(at)));
    }
    edits = editing.of(new String(bytes, strays));
    return edits == null ? null : splice(bytes, edits, strays, at -> 1);
  }

  /** An encoding may have a state, so it is not enough to leave bytes out. */
  private static byte @Nullable [] reencode(byte[] bytes, Charset charset, Editing editing)
      throws IOException {
    String raw = new String(bytes, charset);
    if (!charset.canEncode()
        || (raw.indexOf('\uFFFD') >= 0 && !Arrays.equals(raw.getBytes(charset), bytes))) {
      return null;
    }
    List<Edit> edits = editing.of(raw);
    String edited = edits == null ? null : Edit.apply(raw, edits);
    return edited != null && charset.newEncoder().canEncode(edited)
        ? edited.getBytes(charset)
        : null;
  }

  private static String withStrays(byte[] bytes, Charset strays, BitSet stray) {
    ByteBuffer source = ByteBuffer.wrap(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    for (CharsetDecoder utf8 = UTF_8.newDecoder(); utf8.decode(source, chars, true).isError(); ) {
      stray.set(chars.position());
      chars.put(new String(new byte[] {source.get()}, strays));
    }
    return chars.flip().toString();
  }

  private static int width(char c) {
    return Character.isSurrogate(c) ? 2 : Utf8.encodedLength(c);
  }

  private static byte[] splice(
      byte[] bytes, List<Edit> edits, Charset charset, IntUnaryOperator widthAt) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int at = 0;
    int position = 0;
    for (Edit edit : edits) {
      int from = position;
      for (; at < edit.start(); at++) {
        position += widthAt.applyAsInt(at);
      }
      out.write(bytes, from, position - from);
      out.writeBytes(edit.text().getBytes(charset));
      for (; at < edit.end(); at++) {
        position += widthAt.applyAsInt(at);
      }
    }
    out.write(bytes, position, bytes.length - position);
    return out.toByteArray();
  }
}
