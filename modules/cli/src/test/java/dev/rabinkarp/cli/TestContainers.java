package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.decode.Compression;
import dev.rabinkarp.cli.internal.decode.Contents;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.TestUtil;

/** Compressed files, office documents, and the kinds that are only named. */
public class TestContainers extends CliTestCase {
  private static final List<Compression> PACKED =
      List.of(Compression.GZIP, Compression.ZSTD, Compression.XZ, Compression.BZIP2);
  private static final String WORD =
      "<w:document xmlns:w='w' xmlns:mc='mc'><w:body>BODY</w:body></w:document>";
  private static final String OPEN = "<o:content xmlns:o='o' xmlns:text='t'>BODY</o:content>";

  public void testConcatenatedStreams() throws IOException {
    for (Compression compression : PACKED) {
      ByteArrayOutputStream both = new ByteArrayOutputStream();
      both.write(pack(compression, "a1\na"));
      both.write(pack(compression, ""));
      both.write(pack(compression, "2\n"));
      assertPrints("1:a1\n2:a2\n", "search", "-n", "a", write("no suffix", both.toByteArray()));
      both.write("and then text".getBytes(UTF_8));
      Run run = Run.withInput(both.toByteArray(), "search", "a", "-");
      assertEquals(compression.name(), new Run(2, "a1\na2\n", run.err()), run);
    }
    assertPrints("BZh9 is text\n", "search", "text", write("plain", "BZh9 is text"));
  }

  public void testACutArchiveGivesWhatItHas() throws IOException {
    StringBuilder numbers = new StringBuilder();
    IntStream.range(0, 180_000).forEach(i -> numbers.append(i * 7919L % 1_000_003).append('\n'));
    for (Compression compression : PACKED) {
      byte[] whole = pack(compression, numbers.toString());
      Path file = write("cut", Arrays.copyOf(whole, whole.length - 2000));
      Run run = run("search", "", file);
      assertEquals(2, run.status());
      assertHolds("cut: skipped, unreadable: ", run.err());
      assertTrue(compression + " gave " + run.out().length(), run.out().length() > 800_000);
      assertTrue(numbers.toString().startsWith(run.out().stripTrailing()));
    }
  }

  public void testACutInTheFirstChunkOfXz() throws IOException {
    String numbers =
        IntStream.range(0, 20_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    byte[] whole = pack(Compression.XZ, numbers);
    Run run =
        run(
            "search",
            "",
            write(
                "cut",
                Arrays.copyOf(
                    whole, TestUtil.nextInt(random(), whole.length / 2, whole.length - 1))));
    assertEquals(2, run.status());
    assertTrue(run.err(), run.out().length() > 10_000);
    assertTrue(numbers.startsWith(run.out().stripTrailing()));
  }

  public void testDamageThatLooksBinaryIsAnError() throws IOException {
    for (Compression compression : PACKED) {
      for (int copies : new int[] {1, 100_000}) {
        byte[] whole = pack(compression, "\0\1\0\2".repeat(copies));
        assertEquals(1, run("search", "a", write("whole", whole), write("text", "b")).status());
        Run run = run("search", "a", write("cut", Arrays.copyOf(whole, whole.length - 1)));
        assertEquals(new Run(2, "", run.err()), run);
        assertHolds("cut: skipped, unreadable: ", run.err());
      }
    }
  }

  public void testACutArchiveIsIndexedAndReportedEveryTime() throws IOException {
    byte[] whole = pack(Compression.GZIP, "some text\n");
    Path file = write("cut", Arrays.copyOf(whole, whole.length - 3));
    for (int i = 0; i < 2; i++) {
      assertEquals(2, run("index", file, "--index", dir.resolve("index")).status());
      assertPrints("some text\n", "search", "text", "--index", dir.resolve("index"));
    }
  }

  public void testDocx() throws IOException {
    String body =
        """
        <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>nee</w:t></w:r>
        <w:del><w:r><w:delText>gone</w:delText><w:tab/></w:r></w:del><w:instrText>PAGE</w:instrText>
        <mc:Choice><w:p><w:t>box</w:t></w:p></mc:Choice><mc:Fallback><w:p><w:t>box</w:t></w:p></mc:Fallback>
        <w:r><w:t>dle &amp; 雨</w:t><w:tab/><w:t> x</w:t><w:br/><w:t>y</w:t></w:r></w:p><w:p/>
        """;
    byte[] docx =
        zip(
            "word/footnotes.xml", WORD.replace("BODY", "<w:p><w:t>note</w:t></w:p>"),
            "word/document.xml", WORD.replace("BODY", body));
    String text = "needle & 雨\t x\ny\nbox\n\nnote\n";
    assertPrints(text, "search", "", write("a.docx", docx), "--encoding=UTF-16");
    assertEquals(new Run(0, text, ""), Run.withInput(gzip(docx), "search", "", "-"));
    Run cut = run("search", "", write("cut.docx", Arrays.copyOf(docx, docx.length - 30)));
    assertEquals(new Run(2, "", cut.err()), cut);
    assertHolds("the document is cut short or damaged", cut.err());
  }

  public void testOdt() throws IOException {
    String body =
        """
        <text:tracked-changes><text:p>gone</text:p></text:tracked-changes><text:h>Title</text:h>
        <text:p> one
          <text:span>two</text:span><text:note><text:note-citation>1</text:note-citation><text:p>note</text:p></text:note> \
        three<text:s text:c='2'/>x<text:tab/>y<text:line-break/>z</text:p>
        """;
    assertPrints("Title\none two three  x\ty\nz\nnote\n", "search", "", odt(body));
  }

  public void testEntitiesAreNeverRead() throws IOException {
    String doctype = "<!DOCTYPE d [<!ENTITY e SYSTEM '" + write("other", "hit").toUri() + "'>]>";
    String xml = doctype + WORD.replace("BODY", "<w:p><w:t>&e;</w:t></w:p>");
    Run run = run("search", "hit", write("a.docx", zip("word/document.xml", xml)));
    assertEquals(new Run(2, "", run.err()), run);
    assertHolds("has a DOCTYPE", run.err());
  }

  public void testADocumentMayUnpackOnlySoFar() throws IOException {
    Run run = run("search", "a", odt("<text:p>a<text:s text:c='9000000000'/></text:p>"));
    assertEquals(new Run(2, "", run.err()), run);
    assertHolds("the document unpacks to more than", run.err());
    byte[] docx = zip("word/document.xml", WORD.replace("BODY", " ".repeat(5000)));
    Path file = write("a.docx", docx);
    IOException e =
        expectThrows(
            IOException.class,
            () -> Contents.open(new ByteArrayInputStream(docx), file, false, 4000));
    assertHolds("unpacks to more than 4000 bytes", Failures.reason(e));
  }

  public void testOtherKindsAreNamed() throws IOException {
    write("d/a", "%PDF-1.4\nhit\n");
    write("d/b", "PAR1\025\0hit\n");
    write("d/c", zip("xl/workbook.xml", "hit"));
    write("d/d", zip("notes.txt", "hit"));
    write("d/e", "hit\n" + "\0".repeat(253) + "ustar\0");
    write("d/f", "PAR1 is a gene\nhit\n");
    Run run = run("search", "hit", dir.resolve("d"));
    assertEquals(new Run(0, "d/f:hit\n", run.err()), run);
    for (String words :
        List.of(
            "d/a: skipped, binary: a PDF file; pdftotext",
            "d/b: skipped, binary: a Parquet file; duckdb",
            "d/c: skipped, binary: a spreadsheet",
            "d/d: skipped, binary: a zip archive",
            "d/e: skipped, binary: a tar archive")) {
      assertHolds(words, run.err());
    }
    assertPrints("hit\n", "search", "-a", "hit", dir.resolve("d/a"));
  }

  private Path odt(String body) throws IOException {
    String type = "application/vnd.oasis.opendocument.text";
    return write("a.odt", zip("mimetype", type, "content.xml", OPEN.replace("BODY", body)));
  }
}
