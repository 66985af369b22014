package dev.rabinkarp.cli.internal.input;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.internal.decode.Compression;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Any bytes behind a compressor's mark, or as an office document's XML, give text or a message. And
 * an archive of the input that is cut or has a byte changed gives the same text, or an error.
 */
public final class ContainerFuzzer {
  private static final InputOptions FILES = Reading.options();
  private static final List<Compression> PACKED =
      List.of(Compression.GZIP, Compression.ZSTD, Compression.XZ, Compression.BZIP2);

  /** What follows must be there for every compressor to be recognised. */
  private static final int MARK = 10;

  private ContainerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    int choice = Arrays.hashCode(input) >>> 1;
    String text = "x" + Reading.text(input).replace('\r', ' ').replace("ustar", "");
    if (choice % 8 == 0) {
      checkArchive(CliTestCase.pack(PACKED.get(choice / 8 % 4), text), text, choice / 32, input);
    }
    String escaped = text.replaceAll("[^a-z<&雨]", "_");
    String xml = "<p><t>" + escaped.replace("&", "&amp;").replace("<", "&lt;") + "</t></p>";
    byte[] docx = CliTestCase.zip("word/document.xml", xml);
    assertEquals(List.of(escaped + "\n"), Reading.of(docx, FILES).texts());
    docx[choice % docx.length] ^= (byte) (1 + choice / docx.length % 255);
    Reading damaged = Reading.of(docx, FILES);
    assertTrue(
        damaged.toString(),
        damaged.texts().equals(List.of(escaped + "\n")) || !damaged.messages().isEmpty());
    String type = "application/vnd.oasis.opendocument.text";
    checkAnswered(CliTestCase.zip("word/document.xml", Reading.text(input)));
    checkAnswered(CliTestCase.zip("mimetype", type, "content.xml", Reading.text(input)));
  }

  private static void checkArchive(byte[] whole, String text, int choice, byte[] input)
      throws IOException {
    assertEquals(List.of(text), Reading.of(whole, FILES).texts());
    int at = MARK + choice % (whole.length - MARK);
    assertTrue("a cut went unnoticed", Reading.of(Arrays.copyOf(whole, at), FILES).failed());
    byte[] marked = Arrays.copyOf(whole, MARK + input.length);
    System.arraycopy(input, 0, marked, MARK, input.length);
    checkAnswered(marked);
    whole[at] ^= (byte) (1 << choice % 8);
    Reading damaged = Reading.of(whole, FILES);
    assertTrue(damaged.toString(), damaged.failed() || damaged.texts().equals(List.of(text)));
  }

  private static void checkAnswered(byte[] file) throws IOException {
    Reading reading = Reading.of(file, FILES);
    assertTrue(
        "dropped in silence", reading.entries().size() == 1 || !reading.messages().isEmpty());
  }
}
