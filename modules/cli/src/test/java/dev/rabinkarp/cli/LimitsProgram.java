package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Run by {@link TestLimits} in a JVM and a folder of its own; fails by throwing. */
public final class LimitsProgram {
  /** One byte more than a document may have in this heap. */
  private static final long OVER = TextOptions.capacity() + 1;

  private static final String TOO_LARGE =
      "too large: more than " + TextOptions.capacity() + " bytes";

  private LimitsProgram() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of("small"), "a needle\n");
    refuseDocuments();
    refuseContainers();
    refusePatterns();
    refuseOptions();
  }

  private static void refuseDocuments() throws IOException {
    Path file = write("", "a", OVER, "");
    refuse(TOO_LARGE, "index", file, "--index", "files");
    refuse(TOO_LARGE, "index", file, "--index", "lines", "--format", "lines");
    refuse(TOO_LARGE, "repeats", "-k", 8, file);
    refuse(TOO_LARGE, "compare", file, "small");
    refuse(TOO_LARGE, "overlap", file, "-k", 8, "small");
    refuse(TOO_LARGE, "search", "-f", file, "small");
    refuse(TOO_LARGE, "search", "a", file, "--format", "nul");
    refuseRecord("jsonl", write("{\"text\":\"", "a", OVER, "\"}\n{\"text\":\"needle\"}\n"));
    refuseRecord("csv", write("id,text\n1,", "a", OVER, "\n2,needle\n"));
    refuseRecord("tsv", write("id\ttext\n1\t", "a", OVER, "\n2\tneedle\n"));
    String line = "a".repeat(80) + "\n";
    refuseRecord("fasta", write(">1\n", line, OVER / 80 + 1, ">2\nneedle\n"));
    refuseRecord("fasta", write(">1\n", "a", OVER, "\n>2\nneedle\n"));
    refuseRecord("fastq", write("@1\n", "a", OVER, "\n+\nI\n@2\nneedle\n+\nIIIIII\n"));
    file = write("id,text\n1,\"", line, OVER / 81 + 1, "\"\n");
    refuse("does not end properly", "search", "needle", file, "--format", "csv");
  }

  /** The record after it is still read. */
  private static void refuseRecord(String format, Path file) {
    Run run = refuse(TOO_LARGE, "search", "-h", "needle", file, "--format", format);
    if (!run.out().equals("needle\n")) {
      throw new AssertionError(format + ": " + run);
    }
  }

  private static void refuseContainers() throws IOException {
    Path file = Path.of("office");
    for (long size : List.of(OVER, 10 * OVER)) {
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
        zip.putNextEntry(new ZipEntry("word/document.xml"));
        repeat(" ", size, zip);
      }
      refuse("unpacks to more than " + TextOptions.capacity(), "search", "a", file);
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("mimetype"));
      repeat("application/vnd.oasis.opendocument.text", 1, zip);
      zip.putNextEntry(new ZipEntry("content.xml"));
      repeat("<t:p xmlns:t='t'><t:s t:c='" + OVER + "'/></t:p>", 1, zip);
    }
    refuse("unpacks to more than " + TextOptions.capacity(), "search", "a", file);
    refuse("xz needs 97 MB", "search", "a", xzWithADictionaryOf96Megabytes());
  }

  /** To write one would take ten times that, so only the header of its block says so. */
  private static Path xzWithADictionaryOf96Megabytes() throws IOException {
    Path file = Path.of("large.xz");
    try (OutputStream out = new XZOutputStream(Files.newOutputStream(file), new LZMA2Options(0))) {
      out.write('a');
    }
    byte[] bytes = Files.readAllBytes(file);
    bytes[16] = 29;
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 12, 8);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
    return Files.write(file, bytes);
  }

  private static void refusePatterns() throws IOException {
    refuse("at most 32767", "search", "-E", "a{32768}", "small");
    refuse("more than 200 deep", "search", "-E", "(".repeat(201) + ")".repeat(201), "small");
    refuse("500000 parts", "search", "-E", "a{1000}{501}", "small");
    refuse("500000 parts", "search", "-E", "a{32767}{32767}{32767}", "small");
    for (String part : List.of(".", "a|", "a+", "[ab]")) {
      refuse("500000 parts", "search", "-E", "-f", write("", part, 2_000_000, ""), "small");
    }
    refuse("cannot be located", "search", "-E", "-o", "a+", write("", "a", 3 * OVER, ""));
    Path file = write("", "a", RabinKarpQuery.MAX_PATTERN_LENGTH + 1, "");
    Run.of("index", "small", "--index", "index");
    refuse("limit is 10000000", "search", "-f", file, "--index", "index");
    refuse("at most 10000000", "repeats", "-k", 8, "--ignore", file, "small");
  }

  private static void refuseOptions() {
    refuse("-k must be", "repeats", "-k", 0, "small");
    refuse("is not an int", "repeats", "-k", 1L << 31, "small");
    refuse("more than the heap", "repeats", "-k", 8, "--memory", "96M", "small");
    refuse("give 1M or more", "repeats", "-k", 8, "--memory", (1 << 20) - 1, "small");
    refuse("modulus", "collisions", "--modulus", (1L << 32) + 1, "small");
    refuse("hashes", "collisions", "--hashes", 4, "small");
  }

  private static Path write(String start, String part, long times, String end) throws IOException {
    Path file = Path.of("large");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      repeat(start, 1, out);
      repeat(part, times, out);
      repeat(end, 1, out);
    }
    return file;
  }

  private static void repeat(String part, long times, OutputStream out) throws IOException {
    int atOnce = (int) Math.min(times, 1 << 12);
    byte[] block = part.repeat(atOnce).getBytes(UTF_8);
    for (long left = times; left > 0; left -= atOnce) {
      out.write(block, 0, (int) Math.min(left, atOnce) * part.length());
    }
  }

  private static Run refuse(String words, Object... args) {
    Run run = Run.of(args);
    if (run.status() != 2 || !run.err().contains(words)) {
      throw new AssertionError(List.of(args) + " gave " + run.status() + ": " + run.err());
    }
    return run;
  }
}
