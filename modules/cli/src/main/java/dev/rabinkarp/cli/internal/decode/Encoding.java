package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes stand for characters.
 *
 * @param charset the encoding of all of it, with its byte order; UTF-8 where {@code strays} is set
 * @param strays the one-byte set in which to read what is not UTF-8, or null
 * @param markLength how many bytes of byte-order mark it starts with
 */
public record Encoding(Charset charset, @Nullable Charset strays, int markLength) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** A byte-order mark overrules {@code declared}. With neither, the text is taken for UTF-8. */
  static Encoding of(Chunks head, @Nullable Charset declared) {
    boolean oneByte = declared != null && isAsciiAndOneByte(declared);
    if (head.startsWith("\357\273\277")) {
      return new Encoding(UTF_8, UTF_8.equals(declared) ? null : oneByte ? declared : WINDOWS, 3);
    } else if (head.startsWith("\377\376\0\0")) {
      return new Encoding(Charset.forName("UTF-32LE"), null, 4);
    } else if (head.startsWith("\0\0\376\377")) {
      return new Encoding(Charset.forName("UTF-32BE"), null, 4);
    } else if (head.startsWith("\377\376")) {
      return new Encoding(UTF_16LE, null, 2);
    } else if (head.startsWith("\376\377")) {
      return new Encoding(UTF_16BE, null, 2);
    } else if (declared == null || oneByte) {
      return new Encoding(UTF_8, oneByte ? declared : WINDOWS, 0);
    } else if (lacksOrder(declared)) {
      int order = order(head, width(declared));
      return new Encoding(Charset.forName(declared.name() + (order < 0 ? "LE" : "BE")), null, 0);
    }
    return new Encoding(declared, null, 0);
  }

  /** Returns why this is likely wrong for a file that starts with {@code head}, if it is. */
  @Nullable String doubt(Chunks head, Survey survey, @Nullable Charset declared) {
    int width = width(charset);
    if (markLength > 0 || head.length == 0) {
      return null;
    } else if (survey.hasEscape && survey.sequences == 0 && !charset.name().contains("2022")) {
      String text = new String(head.bytes, 0, head.length, ISO_8859_1);
      if (text.contains("\033$B") || text.contains("\033$@")) {
        return "looks like ISO-2022-JP; if it is, give --encoding ISO-2022-JP";
      } else if (text.contains("\033$)C")) {
        return "looks like ISO-2022-KR; if it is, give --encoding ISO-2022-KR";
      }
    }
    if (declared == null || charset.equals(UTF_8)) {
      return null;
    }
    boolean differs = survey.sequences > 0 || width > 1 || !keepsAscii(charset);
    if (survey.strays == 0 && !survey.hasNul && differs) {
      return "is read as " + charset + " but looks like UTF-8; if it is, leave out --encoding";
    } else if (width == 1) {
      return null;
    }
    boolean little = charset.name().contains("LE");
    int order = order(head, width);
    if (order == 0 ? lacksOrder(declared) : little != (order < 0)) {
      String other = "UTF-" + 8 * width + (little ? "BE" : "LE");
      return "is read as " + charset + " but may be " + other + "; if it is, give that --encoding";
    }
    return null;
  }

  private static boolean lacksOrder(Charset charset) {
    return charset.name().equals("UTF-16") || charset.name().equals("UTF-32");
  }

  /** Returns the bytes in a code unit. */
  static int width(Charset charset) {
    return charset.name().contains("UTF-16") ? 2 : charset.name().contains("UTF-32") ? 4 : 1;
  }

  /** Returns less than 0 if more units are ASCII as little-endian, and more than 0 if fewer are. */
  private static int order(Chunks head, int width) {
    int order = 0;
    for (int at = 0; at + width <= head.length; at += width) {
      byte first = head.bytes[at];
      byte last = head.bytes[at + width - 1];
      order += first == 0 && last > 0 ? 1 : last == 0 && first > 0 ? -1 : 0;
    }
    return order;
  }

  private static boolean isAsciiAndOneByte(Charset charset) {
    return charset.canEncode()
        && charset.newEncoder().maxBytesPerChar() == 1
        && keepsAscii(charset);
  }

  private static boolean keepsAscii(Charset charset) {
    String sample = "az AZ 09\r\n";
    return new String(sample.getBytes(UTF_8), charset).equals(sample);
  }
}
