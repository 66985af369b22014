package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** However a text was saved, it gives the same hits. */
public class TestEncodings extends CliTestCase {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int CHUNK = 1 << 16;

  public void testEverySavedFormGivesTheSameHits() throws IOException {
    String text = "é first\n\n雨😀 é\n" + "😀\n".repeat(CHUNK / 2) + "last é";
    int files = 0;
    for (String end : List.of("\n", "\r\n", "\r")) {
      String saved = text.replace("\n", end);
      write("saved/" + files++, saved);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
        byte[] bytes = ("\uFEFF" + saved).getBytes(charset);
        write("saved/" + files++, random().nextBoolean() ? bytes : gzip(bytes));
      }
    }
    Run run = run("search", "--json", "é", dir.resolve("saved"));
    assertEquals("", run.err());
    assertEquals(
        """
        "line":1,"column":1,"start":0,"end":1,"match":"é"}
        "line":3,"column":4,"start":13,"end":14,"match":"é"}
        "line":32772,"column":6,"start":98324,"end":98325,"match":"é"}
        """
            .repeat(files),
        run.out().replaceAll("\\{\"path\":\"saved/\\d+\",", ""));
  }

  public void testCharactersAndLineEndsAcrossAChunkBoundary() throws IOException {
    for (int gap = 0; gap < 10; gap++) {
      write("padded/" + gap, "\n" + "x".repeat(CHUNK - gap - 2) + "\n😀雨\r\nz\r");
    }
    assertPrints("3:😀雨\n4:z\r\n".repeat(10), "search", "-hn", "😀雨\nz", dir.resolve("padded"));
  }

  public void testAReturnInsideALineIsText() throws IOException {
    assertPrints("1:10%\r20%\n", "search", "-n", "%\r2", write("log", "10%\r20%\ndone\n"));
  }

  public void testWindows1252IsReadWithAWarning() throws IOException {
    // The bytes of ß“ happen to be valid UTF-8.
    String text = "„Gruß“ für 5 €, café\n";
    Path file = write("old.txt", text.getBytes(WINDOWS));
    Run run = run("search", "Gruß", file);
    assertEquals(new Run(0, text, run.err()), run);
    assertTrue(run.err(), run.err().matches("rabinkarp: old.txt: .*windows-1252.*--encoding\n"));
    assertPrints(text, "search", "Gruß", file, "--encoding=cp1252");
  }

  public void testOneStrayByteLeavesTheRestUtf8() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("café ".getBytes(WINDOWS));
    bytes.write("雨\n".getBytes(UTF_8));
    Run run = run("search", "雨", write("mixed", bytes.toByteArray()));
    assertEquals("café 雨\n", run.out());
    assertHolds("mixed: not valid UTF-8", run.err());
    assertPrints("\uFFFD\n", "search", "", write("valid", "\uFFFD"));
  }

  public void testADeclaredEncoding() throws IOException {
    Path file = write("sjis", "大雨です\n".getBytes(Charset.forName("Shift_JIS")));
    assertPrints("大雨です\n", "search", "雨", file, "--encoding=Shift_JIS");
    assertHolds("sjis: holds U+FFFD", run("search", "雨", file, "--encoding=UTF-8").err());
    Path unmarked = write("utf16", "a雨\n".getBytes(UTF_16LE));
    assertHolds("--encoding, such as UTF-16LE", run("search", "雨", unmarked).err());
    assertPrints("a雨\n", "search", "雨", unmarked, "--encoding=UTF-16LE");
  }

  public void testAPatternFileIsDecodedToo() throws IOException {
    Path patterns = write("patterns", "\uFEFF雨\r\né\r\n".getBytes(UTF_16LE));
    assertPrints("a雨b\né\n", "search", "-f", patterns, write("text", "a雨b\nno\né\n"));
  }

  public void testAllMembersOfAGzipStreamAreRead() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a1\n".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("a2\n".getBytes(UTF_8))));
    assertEquals(new Run(0, "a1\na2\n", ""), Run.run(pipe, false, "search", "a", "-"));
  }

  public void testACutGzipFileIsAnError() throws IOException {
    byte[] whole = gzip("some text".getBytes(UTF_8));
    Run run = run("search", "text", write("cut.gz", Arrays.copyOf(whole, whole.length - 10)));
    assertEquals(2, run.status());
    assertHolds("cut.gz: skipped, unreadable: the file is cut short", run.err());
  }

  public void testAMarkOutweighsStrayBytes() throws IOException {
    byte[] bytes = "\uFEFFé ......\n".getBytes(UTF_8);
    Arrays.fill(bytes, 6, 12, (byte) 0xE0);
    Run run = run("search", "é", write("t.txt", bytes));
    assertEquals(new Run(0, "é àààààà\n", run.err()), run);
    assertHolds("t.txt: not valid UTF-8", run.err());
  }

  public void testOnlyZerosMayFollowGzipData() throws IOException {
    byte[] member = gzip("hit\n".getBytes(UTF_8));
    for (int padding : new int[] {1, 30, 100_000}) {
      byte[] bytes = Arrays.copyOf(member, member.length + padding);
      assertPrints("hit\n", "search", "hit", write("padded.gz", bytes));
      bytes[bytes.length - 1] = 0x1F;
      Run run = run("search", "hit", write("cut.gz", bytes));
      assertEquals(2, run.status());
      assertHolds("what follows byte " + member.length + " is not gzip data", run.err());
    }
  }
}
