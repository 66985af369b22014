package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.text.internal.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as chunks of valid UTF-8, without its byte-order mark and with LF for line ends. A
 * chunk that is so already is not copied.
 */
public final class Decoder implements TextChunks {
  /** How many of the file's bytes make a chunk. The first decides what the file is. */
  public static final int CHUNK = Chunks.SIZE;

  private static final char REPLACEMENT = '\uFFFD';

  private final Chunks raw;
  private final Encoding encoding;
  private final boolean declared;
  private final LineEnds lineEnds;
  private final @Nullable CharsetDecoder transcoder;
  private final @Nullable FileKind kind;
  private final boolean startsWithNuls;
  private final boolean returnEndsLine;
  private @Nullable Extents extents;
  private @Nullable String warning;
  private boolean legacy;
  private boolean heldReturn;
  private boolean hasReturn;
  private boolean last;

  /** How much of the raw chunk this one stands for. */
  private int used;

  private byte[] bytes;
  private int start;
  private int end;

  /** Decodes the first chunk. Without a mark or a {@code declared} encoding, it tries UTF-8. */
  public Decoder(Contents contents, @Nullable Charset declared, LineEnds lineEnds) {
    Charset given = contents.isOfficeDocument() ? null : declared;
    this.raw = contents.chunks();
    this.kind = contents.kind();
    this.declared = given != null;
    this.lineEnds = lineEnds;
    this.bytes = raw.bytes;
    encoding = Encoding.of(raw, given);
    transcoder =
        encoding.charset().equals(UTF_8)
            ? null
            : encoding
                .charset()
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
    Survey survey = decode(encoding.markLength());
    String doubt = encoding.doubt(raw, survey, given);
    warning = doubt == null ? warning : doubt;
    startsWithNuls =
        transcoder == null ? survey.hasNul : Bytes.indexOf(bytes, start, end, '\0') < end;
    int newline = Bytes.indexOf(bytes, start, end, '\n');
    // A first line that is all there is so far shows nothing, unless it has CRs of its own.
    boolean lacksNewlines =
        newline == end
            || (newline == end - 1 && Bytes.indexOf(bytes, start, end, '\r') < newline - 1);
    returnEndsLine = lineEnds == LineEnds.ANY || lacksNewlines;
    normalise();
  }

  /** Returns how the bytes are read. */
  public Encoding encoding() {
    return encoding;
  }

  /**
   * Returns why the file is not text, or null if it is. Call this on the first chunk.
   *
   * @param nulsAreExpected whether any number of NULs is normal
   */
  public @Nullable String whyBinary(boolean nulsAreExpected) {
    boolean suspect = startsWithNuls && !nulsAreExpected;
    if (kind == null && !suspect) {
      return null;
    }
    int runsOfNuls = 0;
    int controls = 0;
    for (int i = start; i < end; i++) {
      byte b = bytes[i];
      runsOfNuls += b == 0 && (i == start || bytes[i - 1] != 0) ? 1 : 0;
      controls += (b > 0 && b < 7) || (b > '\r' && b < ' ' && b != 033) ? 1 : 0;
    }
    boolean garbled = controls > (end - start) / 200;
    if (kind != null) {
      return suspect || garbled || kind == FileKind.PDF ? kind.advice : null;
    }
    // What a crash or a careless program leaves in a log is at most a run of NULs on each line.
    return garbled || runsOfNuls > Bytes.countNewlines(bytes, start, end) + (end - start) / 256
        ? "it holds NULs (for text, give --encoding, such as UTF-16LE, or --format nul, or -a)"
        : null;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public boolean isPaused() {
    return !raw.ended() && raw.length < CHUNK;
  }

  @Override
  public boolean next() {
    if (last) {
      start = end;
      return false;
    }
    raw.advance(used);
    decode(0);
    if (extents != null) {
      extents.scan(raw.bytes, used);
    }
    normalise();
    return true;
  }

  /** Returns what the user should know of the text read so far, if anything. */
  public @Nullable String warning() {
    return warning;
  }

  /** Starts to note where pieces lie in the undecoded bytes. Call this on the first chunk. */
  Extents trackExtents() {
    extents = new Extents(encoding, lineEnds == LineEnds.UNTOUCHED, returnEndsLine);
    extents.scan(raw.bytes, used);
    return extents;
  }

  private Survey decode(int from) {
    last = raw.ended();
    used = last ? raw.length : startOfLastCharacter();
    Survey survey = new Survey(raw.bytes, from, used);
    bytes = raw.bytes;
    start = from;
    end = used;
    hasReturn = survey.hasReturn;
    if (transcoder != null) {
      set(transcode(transcoder, from), encoding.charset());
    } else if (survey.strays > 0 || (legacy && survey.sequences > 0)) {
      readStrays(survey);
    }
    return survey;
  }

  private int startOfLastCharacter() {
    int at = raw.length - 1;
    while (at > Math.max(0, raw.length - 4) && Utf8.isContinuation(raw.bytes[at])) {
      at--;
    }
    return (raw.bytes[at] & 0xC0) == 0xC0 ? at : raw.length;
  }

  private String transcode(CharsetDecoder decoder, int from) {
    ByteBuffer source = ByteBuffer.wrap(raw.bytes, from, raw.length - from);
    CharBuffer chars = CharBuffer.allocate((int) (raw.length * decoder.maxCharsPerByte()) + 16);
    decoder.decode(source, chars, last);
    if (last) {
      decoder.flush(chars);
    }
    used = source.position();
    return chars.flip().toString();
  }

  /**
   * Where stray bytes far outnumber the valid sequences, those are accidents, such as {@code ß“},
   * and the whole chunk is in the one-byte set, unless a byte-order mark says otherwise. If the
   * user named that set, so is the rest of the file.
   */
  private void readStrays(Survey survey) {
    Charset strays = encoding.strays();
    boolean whole = legacy || (survey.strays > 2 * survey.sequences && encoding.markLength() == 0);
    if (strays == null || whole) {
      Charset charset = strays == null ? UTF_8 : strays;
      legacy = declared && strays != null;
      set(new String(bytes, start, end - start, charset), charset);
    } else {
      String alone = new String(bytes, 0, end, strays);
      StringBuilder mixed = new StringBuilder(end);
      for (int at = start; at < end; ) {
        int width = bytes[at] >= 0 ? 1 : Survey.validWidth(bytes, at, end);
        mixed.appendCodePoint(width == 0 ? alone.charAt(at) : Utf8.decode(bytes, at));
        at += Math.max(1, width);
      }
      set(mixed.toString(), strays);
    }
    if (strays != null && !legacy) {
      warning =
          "not valid UTF-8, so read as "
              + strays
              + " where it is not; if that is wrong, give --encoding";
    }
  }

  private void set(String text, Charset charset) {
    if (warning == null && text.indexOf(REPLACEMENT) >= 0) {
      warning = "holds U+FFFD when read as " + charset + "; if it is not that, give --encoding";
    }
    hasReturn = text.indexOf('\r') >= 0;
    bytes = text.getBytes(UTF_8);
    start = 0;
    end = bytes.length;
  }

  private void normalise() {
    if (lineEnds == LineEnds.UNTOUCHED || !(hasReturn || heldReturn)) {
      return;
    }
    byte alone = (byte) (returnEndsLine ? '\n' : '\r');
    byte[] lines = new byte[end - start + 1];
    int length = 0;
    for (int at = start; at < end; ) {
      if (heldReturn && bytes[at] != '\n') {
        lines[length++] = alone;
      }
      int stop = Bytes.indexOf(bytes, at, end, '\r');
      System.arraycopy(bytes, at, lines, length, stop - at);
      length += stop - at;
      // The next chunk may start with the LF that belongs to a final CR.
      heldReturn = stop < end;
      at = stop + 1;
    }
    if (heldReturn && last) {
      lines[length++] = alone;
    }
    bytes = lines;
    start = 0;
    end = length;
  }
}
