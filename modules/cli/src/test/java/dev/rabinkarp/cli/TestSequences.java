package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;

/** FASTA and FASTQ. */
public class TestSequences extends CliTestCase {
  public void testMatchesCrossLineEndsAndCountBases() throws IOException {
    Path file = write("s.fa", ">s\nACGAC\nGACGA\n");
    StringBuilder hits = new StringBuilder();
    for (int base : new int[] {1, 4, 7}) {
      hits.append("{\"path\":\"s.fa\",\"record\":1,\"id\":\"s\",\"line\":1,\"column\":" + base);
      hits.append(",\"start\":" + (base - 1) + ",\"end\":" + (base + 3) + ",\"match\":\"ACGA\"}\n");
    }
    assertPrints(hits.toString(), "search", "-i", "--json", "acga", file, "--format=fasta");
  }

  public void testSearchAndIndexWarnOfPlainText() throws IOException {
    Path file = write("s.fna.gz", gzip(">s\nACGAC\nGACGA\n".getBytes(UTF_8)));
    Run run = run("search", "-c", "ACGA", file);
    assertEquals(new Run(0, "2\n", run.err()), run);
    assertHolds("s.fna.gz: is read as plain text", run.err());
    assertHolds("give --format fasta", run("index", file, "--index", dir.resolve("i")).err());
    assertPrints("2\n", "search", "-c", "ACGA", file, "--format=files");
    assertPrints("سلام\n", "search", "", write("README.fa", "سلام\n"));
  }

  public void testRepeatsKnowsThemBySuffix() throws IOException {
    write("d/a.fa", ">one\nTTACG\nTACGG\nCC\n");
    write("d/b.fastq", "@two\nGACGTACGGA\n+\nIIIIIIIIII\n");
    String out = run("repeats", "-k", 8, dir.resolve("d")).out();
    assertHolds("8 characters, 2 places\n  d/a.fa:1:3 (one)\n  d/b.fastq:1:2 (two)\n", out);
  }

  public void testUntidyFasta() throws IOException {
    Path file = write("s", "junk\nmore\n>a one \r\nAC GT\r\n;note\r\n\r\nac\r\n>empty\n>\nTT");
    Run run = run("search", "-n", "", file, "--format=fasta");
    assertEquals(new Run(2, "a one:3:ACGTac\nempty:8:\n9:TT\n", run.err()), run);
    assertHolds("s:1: skipped, malformed", run.err());
    assertHolds("skipped 1 ", run.err());
  }

  public void testFilesThatWereJoined() throws IOException {
    Run run = run("search", "", write("s", ">a\nAC\n\uFEFF>b\nGG>c\n"), "--format=fasta");
    assertEquals(new Run(0, "a:AC\nb:GG>c\n", run.err()), run);
    assertHolds("s:3: has > among its bases", run.err());
  }

  public void testABadReadTakesNoOtherWithIt() throws IOException {
    String reads =
        """
        @quality starts like a header
        AC
        +
        @I
        @short
        ACGT
        +
        I
        @wrapped
        AC
        GT
        +wrapped
        @I
        +I
        @no qualities
        AA
        +
        @sound
        GG
        +
        II
        @no plus
        TT
        @empty

        +

        @cut
        CC
        """;
    Run run = run("search", "", write("r", reads), "--format=fastq");
    String sound = "quality starts like a header:AC\nwrapped:ACGT\nsound:GG\nempty:\n";
    assertEquals(new Run(2, sound, run.err()), run);
    for (int line : new int[] {5, 15, 22, 28}) {
      assertHolds("r:" + line + ": skipped, malformed", run.err());
    }
  }

  public void testAPatternThatNoSequenceCanHoldNeedsNoWarning() throws IOException {
    Path file = write("g.fa", ">first one\nAC\nGT\n");
    assertPrints(">first one\n", "search", "first one", file);
    assertHolds(
        "a match across a line end", run("search", "-e", "first one", "-e", "CG", file).err());
  }
}
