package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;

/**
 * Whatever a file holds, records do not overlap and have only their own bases. And sequences made
 * of the input, with {@code /} between them, come back however they are wrapped.
 */
public final class SequenceFuzzer {
  private static final InputOptions FASTA = Reading.options("--format=fasta");
  private static final InputOptions FASTQ = Reading.options("--format=fastq");

  private SequenceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = Reading.text(input).replace('\uFEFF', '?');
    byte[] bytes = text.getBytes(UTF_8);
    for (InputOptions options : List.of(FASTA, FASTQ)) {
      Reading reading = Reading.of(bytes, options);
      long end = 0;
      for (Entry entry : reading.entries()) {
        assertTrue(entry.toString(), entry.start() >= end);
        String gap = new String(bytes, (int) end, (int) (entry.start() - end), UTF_8);
        assertTrue("dropped in silence", reading.failed() || gap.isBlank() || gap.contains(";"));
        end = entry.end();
        String record = new String(bytes, (int) entry.start(), (int) (end - entry.start()), UTF_8);
        String bases =
            record.replaceAll("[\r\n];[^\r\n]*", options.format() == Format.FASTA ? "" : "$0");
        assertTrue(record, bases.replaceAll("[ \t\r\n]", "").contains(entry.text()));
      }
    }
    List<String> sequences = List.of(text.replaceAll("[^A-Za-z*/-]", "").split("/", -1));
    String wrap = "(.{" + (1 + input.length % 7) + "})(?=.)";
    StringBuilder fasta = new StringBuilder();
    StringBuilder fastq = new StringBuilder();
    for (String sequence : sequences) {
      String wrapped = sequence.replaceAll(wrap, "$1\n") + "\n";
      fasta.append(">name\n").append(wrapped);
      fastq.append("@name\n").append(wrapped).append("+\n");
      fastq.append(wrapped.replaceAll("[A-Z]", "@").replaceAll("[a-m]", "+"));
    }
    assertEquals(sequences, Reading.of(fasta.toString().getBytes(UTF_8), FASTA).texts());
    assertEquals(sequences, Reading.of(fastq.toString().getBytes(UTF_8), FASTQ).texts());
  }
}
