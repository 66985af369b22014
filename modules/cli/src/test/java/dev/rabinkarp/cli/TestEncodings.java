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

  public void testAFewNulsAreText() throws IOException {
    assertPrints("2:\0\0\0hit\n", "search", "-n", "hit", write("log", "up\n\0\0\0hit\n"));
    String page = "up\n".repeat(30_000) + "\0".repeat(4096) + "\nhit\n";
    assertPrints("hit\n", "search", "hit", write("log", page));
    Path binary = write("binary", "\0\1\0\2\nhit\n");
    assertEquals(1, run("search", "hit", binary).status());
    assertPrints("hit\n", "search", "-a", "hit", binary);
  }

  public void testUtf8StaysUtf8BesideAOneByteSet() throws IOException {
    write("d/new", "ещё привет\n");
    write("d/old", "ещё привет\n".getBytes(Charset.forName("KOI8-R")));
    String both = "ещё привет\n".repeat(2);
    assertPrints(both, "search", "-h", "привет", dir.resolve("d"), "--encoding=koi8-r");
    // In this set the last word is valid UTF-8 by chance, and has a chunk to itself.
    String text = "да\n" + "-".repeat(CHUNK) + "\nсам\n";
    Path file = write("dos", text.getBytes(Charset.forName("IBM866")));
    assertPrints("сам\n", "search", "сам", file, "--encoding=IBM866");
  }

  public void testTheByteOrderIsFound() throws IOException {
    for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      Path file = write("t", "a 雨\n".getBytes(Charset.forName(name)));
      assertPrints("a 雨\n", "search", "雨", file, "--encoding", name.substring(0, 6));
    }
  }

  public void testALikelyWrongEncodingGetsAMessage() throws IOException {
    Path mail = write("mail", "大雨です\n".getBytes(Charset.forName("ISO-2022-JP")));
    assertHolds("give --encoding ISO-2022-JP", run("search", "雨", mail).err());
    assertPrints("大雨です\n", "search", "雨", mail, "--encoding=ISO-2022-JP");
    Path little = write("little", "a 雨\n".getBytes(UTF_16LE));
    assertHolds("may be UTF-16LE", run("search", "雨", little, "--encoding=UTF-16BE").err());
    Path unclear = write("unclear", "大雨".getBytes(UTF_16LE));
    assertHolds("may be UTF-16LE", run("search", "雨", unclear, "--encoding=UTF-16").err());
    for (String encoding : List.of("UTF-16", "Shift_JIS", "IBM037")) {
      Run run = run("search", "雨", write("new", "大雨\n"), "--encoding", encoding);
      assertHolds("looks like UTF-8", run.err());
    }
  }
}
