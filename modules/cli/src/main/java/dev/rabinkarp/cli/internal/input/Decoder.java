package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into chunks of text: unzips them, then finds and applies their encoding. */
final class Decoder {
  static final int CHUNK = 1 << 16;

  private static final int LOOK_AHEAD = 4;
  private static final char REPLACEMENT = '\uFFFD';

  private final PushbackInputStream in;
  private final @Nullable Charset charset;
  private final @Nullable Reader reader;
  private final boolean markedAsUtf8;
  private @Nullable String warning;

  /** A byte-order mark overrules {@code declared}. With neither, the text is taken for UTF-8. */
  Decoder(InputStream source, @Nullable Charset declared) throws IOException {
    PushbackInputStream raw = new PushbackInputStream(source, LOOK_AHEAD);
    byte[] start = peek(raw);
    if (startsWith(start, 0x1F, 0x8B)) {
      in = new PushbackInputStream(Gunzip.of(raw, CHUNK), LOOK_AHEAD);
      start = peek(in);
    } else {
      in = raw;
    }
    markedAsUtf8 = startsWith(start, 0xEF, 0xBB, 0xBF);
    if (markedAsUtf8) {
      charset = UTF_8.equals(declared) ? declared : null;
    } else if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
      charset = Charset.forName("UTF-32");
    } else if (startsWith(start, 0xFF, 0xFE)) {
      charset = UTF_16LE;
    } else if (startsWith(start, 0xFE, 0xFF)) {
      charset = UTF_16BE;
    } else {
      charset = declared;
    }
    reader = charset == null ? null : new InputStreamReader(in, charset);
  }

  /** Returns the next chunk, which is empty only at the end. */
  String next() throws IOException {
    return reader == null ? nextOfUnknownEncoding() : next(reader);
  }

  /** Returns what the user should know of the text read so far, if anything. */
  @Nullable String warning() {
    return warning;
  }

  private String next(Reader reader) throws IOException {
    CharBuffer chars = CharBuffer.allocate(CHUNK);
    int read = 0;
    while (read >= 0 && chars.hasRemaining()) {
      read = reader.read(chars);
    }
    String chunk = chars.flip().toString();
    if (chunk.indexOf(REPLACEMENT) >= 0) {
      warning = "holds U+FFFD when read as " + charset + "; if it is not that, give --encoding";
    }
    return chunk;
  }

  private String nextOfUnknownEncoding() throws IOException {
    byte[] bytes = in.readNBytes(CHUNK);
    int length = bytes.length < CHUNK ? bytes.length : startOfLastCharacter(bytes);
    in.unread(bytes, length, bytes.length - length);
    String chunk = new String(bytes, 0, length, UTF_8);
    return chunk.indexOf(REPLACEMENT) < 0 ? chunk : withStrayBytes(bytes, length);
  }

  private static int startOfLastCharacter(byte[] bytes) {
    int start = bytes.length - 1;
    while (start > bytes.length - LOOK_AHEAD && (bytes[start] & 0xC0) == 0x80) {
      start--;
    }
    return (bytes[start] & 0xC0) == 0xC0 ? start : bytes.length;
  }

  /**
   * Reads the bytes that are not UTF-8 as windows-1252. Where they far outnumber the valid
   * sequences, those are accidents, such as {@code ß“}, and the whole chunk is windows-1252, unless
   * a byte-order mark says otherwise.
   */
  private String withStrayBytes(byte[] bytes, int length) {
    String legacy = new String(bytes, 0, length, Charset.forName("windows-1252"));
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer source = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer mixed = CharBuffer.allocate(length);
    int strays = 0;
    while (utf8.decode(source, mixed, true).isError()) {
      mixed.put(legacy.charAt(source.position()));
      source.get();
      strays++;
    }
    if (strays > 0) {
      warning =
          "not valid UTF-8, so read as windows-1252 where it is not;"
              + " if that is wrong, give --encoding";
    }
    long sequences = mixed.flip().chars().filter(c -> c >= 0x80).count() - strays;
    return strays > 2 * sequences && !markedAsUtf8 ? legacy : mixed.toString();
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(LOOK_AHEAD);
    in.unread(start);
    return start;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
