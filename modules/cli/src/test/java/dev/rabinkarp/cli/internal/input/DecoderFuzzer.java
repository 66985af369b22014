package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.cli.internal.decode.Decoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * A text reads the same in every encoding, zipped or not, wherever a chunk ends. Bytes that are not
 * such a text give a message, and lose none of their ASCII.
 */
public final class DecoderFuzzer {
  private static final InputOptions FILES = Reading.options();
  private static final InputOptions LINES = Reading.options("--format=lines");
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
  private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);

  private DecoderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Reading raw = Reading.of(input, FILES);
    assertTrue("dropped in silence", raw.entries().size() == 1 || !raw.messages().isEmpty());

    int choice = Arrays.hashCode(input) >>> 1;
    String text = Reading.text(input);
    if (choice % 8 == 0) {
      text = "\n" + "-".repeat(Math.max(0, Decoder.CHUNK - 2 - text.length() / 2)) + text;
    }
    String expected = withLineFeeds(text);
    Charset charset = Charset.forName(ENCODINGS.get(choice % ENCODINGS.size()));
    byte[] marked = ("\uFEFF" + text).getBytes(charset);
    assertEquals(List.of(expected), Reading.of(marked, FILES).texts());
    Reading lines = Reading.of(text.getBytes(UTF_8), LINES);
    assertEquals("", lines.messages());
    assertEquals(expected.replaceFirst("\n\\z", ""), String.join("\n", lines.texts()));

    checkZipped(marked, expected, input);
    checkStrayBytes(input);
  }

  private static String withLineFeeds(String text) {
    int first = text.indexOf('\n');
    String joined = text.replace("\r\n", "\n");
    return first < 0 || first == text.length() - 1 ? joined.replace('\r', '\n') : joined;
  }

  /** All members of a gzip file count, and behind them only zeros may pass without a word. */
  private static void checkZipped(byte[] bytes, String expected, byte[] tail) throws IOException {
    int half = bytes.length / 2;
    byte[] zipped = join(gzip(bytes, 0, half), gzip(bytes, half, bytes.length));
    assertEquals(List.of(expected), Reading.of(zipped, FILES).texts());
    Reading longer = Reading.of(join(zipped, tail), FILES);
    if (Arrays.equals(tail, new byte[tail.length])) {
      assertEquals(List.of(expected), longer.texts());
    } else if (tail.length < 20 || tail[0] != 0x1F) {
      assertTrue("the bytes behind the gzip data were dropped in silence", longer.failed());
    }
  }

  private static void checkStrayBytes(byte[] input) throws IOException {
    String latin = "x" + new String(input, ISO_8859_1).replaceAll("[\0\r\033]", "");
    byte[] bytes = latin.getBytes(ISO_8859_1);
    boolean valid = Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
    for (byte[] file : List.of(bytes, join(MARK, bytes))) {
      Reading reading = Reading.of(file, FILES);
      String text = reading.texts().get(0);
      assertFalse(reading.failed());
      assertEquals(valid, reading.messages().isEmpty());
      assertEquals('x', text.charAt(0));
      assertEquals(latin.replaceAll("\\P{ASCII}+", "?"), text.replaceAll("\\P{ASCII}+", "?"));
    }
  }

  private static byte[] gzip(byte[] bytes, int from, int to) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(bytes, from, to - from);
    }
    return member.toByteArray();
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
