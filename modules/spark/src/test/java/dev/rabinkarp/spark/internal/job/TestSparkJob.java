package dev.rabinkarp.spark.internal.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.spark.SparkTestCase;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.Before;
import org.junit.Test;

public class TestSparkJob extends SparkTestCase {
  private static final String TWO = "{\"text\":\"abcdef\"}\n{\"text\":\"xabcdy\"}\n";

  private Path root;
  private String out;
  private String err;

  @Before
  public void start() {
    spark();
    root = folder.getRoot().toPath();
  }

  /** Runs a command, in which {@code @} stands for the test's folder. */
  private void run(int status, String command) {
    StringWriter printed = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] args =
        Arrays.stream(command.split(" ", -1))
            .map(a -> a.replace("@", root + "/"))
            .toArray(String[]::new);
    int actual = JobLauncher.run(new PrintWriter(printed), new PrintWriter(errors), args);
    out = printed.toString();
    err = errors.toString();
    assertEquals(err, status, actual);
  }

  private void assertFails(String reason, String command) {
    run(2, command);
    assertTrue(err, err.startsWith("rabinkarp-spark: ") && err.contains(reason));
    assertEquals(err, 1, err.lines().count());
    assertFalse(Files.exists(root.resolve("out/_SUCCESS")));
  }

  /** Writes one byte for each char. */
  private Path write(String name, String bytes) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), bytes, ISO_8859_1);
  }

  private String output(String name) throws IOException {
    assertTrue(Files.exists(root.resolve(name).resolve("_SUCCESS")));
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(root.resolve(name))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".jsonl")).sorted().toList()) {
        all.append(Files.readString(file, ISO_8859_1));
      }
    }
    return all.toString();
  }

  @Test
  public void jsonLinesKeepTheirOrderAndEveryByteThatIsNotCut() throws IOException {
    String unread = "{oops\n\n{\"text\":null}\n{\"text\":\"abcdef\u00e9\"}\n";
    write(
        "in/b.jsonl",
        "{ \"n\":1.50, \"text\":\"x\\u0061bcdy\\n\" }\r\n" + unread + "{\"text\":\"cdef\"}");
    Path first = write("in/a/[z].jsonl", "{\"text\":\"abcdef\"}\n");
    Files.createSymbolicLink(root.resolve("in/link.jsonl"), first);
    write("in/_SUCCESS", "");
    Files.createDirectory(root.resolve("out"));
    run(1, "dedupe -k 4 @in/b.jsonl @in --out @out --json --fail-over 47");
    assertEquals(
        "{\"text\":\"abcdef\"}\n{ \"n\":1.50, \"text\":\"xy\\n\" }\r\n" + unread, output("out"));
    List<String> lines = out.lines().toList();
    assertTrue(
        out,
        lines
            .get(0)
            .startsWith(
                "{\"type\":\"summary\",\"k\":4,\"files\":2,\"documents\":3,\"characters\":17,\"changed\":2,"
                    + "\"removed\":8,\"dropped\":1,\"droppedCharacters\":0,\"unreadRecords\":3,\"bytes\":17,\"shuffledBytes\":"));
    assertEquals(
        "{\"type\":\"cut\",\"removed\":4,\"length\":4,\"count\":1,\"text\":\"abcd\"}",
        lines.get(1));
    assertTrue(err, err.contains("3 of the records") && err.contains("b.jsonl, at byte 38"));
  }

  @Test
  public void manyTasksWriteInOrder() throws IOException {
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      String line = "{\"text\":\"" + randomAsciiLettersOfLength(1000) + "\"}\n";
      input.append(line).append(line);
      expected.append(line);
    }
    write("in.jsonl", input.toString());
    run(0, "dedupe -k 50 @in.jsonl --out @out --memory 1M --limit 0");
    assertEquals(expected.toString(), output("out"));
    assertTrue(Files.exists(root.resolve("out/part-0000002.jsonl")));
  }

  @Test
  public void againstLeavesItsOwnFilesOutAndAnnotates() throws IOException {
    write("in/train.jsonl", TWO);
    write("in/test.jsonl", "{\"q\":\"BCDE\"}\n");
    run(
        0,
        "dedupe -k 4 @in --against @in/test.jsonl --against-field q -i --annotate at --out @out");
    assertEquals(
        "{\"text\":\"abcdef\",\"at\":[[1,5]]}\n{\"text\":\"xabcdy\",\"at\":[]}\n", output("out"));
  }

  @Test
  public void repeatsReportsCoverage() throws IOException {
    write("in.jsonl", TWO + "{\"text\":\"notice\"}\n".repeat(2));
    write("notice", "notice\n");
    run(0, "repeats -k 4 @in.jsonl --summary --ignore @notice");
    assertTrue(
        out, out.replaceAll(" +", " ").contains("In repeats: 8 (33.3%)\nRemovable: 4 (16.7%)\n"));
  }

  @Test
  public void compressedInputGivesCompressedOutput() throws IOException {
    for (Map.Entry<String, String> kind :
        Map.of("gz", "gz", "zst", "zstd", "xz", "xz", "bz2", "bzip2").entrySet()) {
      String name = "in.jsonl." + kind.getKey();
      CompressorStreamFactory factory = new CompressorStreamFactory();
      try (OutputStream file = Files.newOutputStream(root.resolve(name));
          OutputStream packed = factory.createCompressorOutputStream(kind.getValue(), file)) {
        packed.write(TWO.getBytes(UTF_8));
      }
      run(0, "dedupe -k 4 @" + name + " --limit 0 --out @" + kind.getKey());
      Path part = root.resolve(kind.getKey()).resolve("part-0000000.jsonl." + kind.getKey());
      try (InputStream file = Files.newInputStream(part);
          InputStream in = factory.createCompressorInputStream(kind.getValue(), file)) {
        assertEquals(TWO.replace("xabcdy", "xy"), new String(in.readAllBytes(), UTF_8));
      }
      byte[] whole = Files.readAllBytes(root.resolve(name));
      Files.write(root.resolve(name), Arrays.copyOf(whole, whole.length - 9));
      assertFails(name + ": ", "dedupe -k 4 @" + name + " --out @out");
    }
  }

  @Test
  public void parquetKeepsAllColumnsInEitherOrder() {
    rows(spark(), List.of("xabcdy"))
        .selectExpr("1 as id", "text")
        .write()
        .parquet(root + "/in/lang=a");
    rows(spark(), List.of("abcdef"))
        .selectExpr("*", "7 as extra")
        .write()
        .parquet(root + "/in/lang=b");
    run(0, "dedupe -k 4 @in --out @byPath");
    assertEquals(List.of("[1,xabcdy,null,a]", "[0,ef,7,b]"), parquet("byPath"));
    run(0, "dedupe -k 4 @in --out @byId --order id");
    assertEquals(List.of("[1,xy,null,a]", "[0,abcdef,7,b]"), parquet("byId"));
    assertFails("the columns are id, text, extra, lang", "dedupe -k 4 @in --out @out --field body");
    assertFails("has a null", "dedupe -k 4 @in --out @out --order extra");
    assertFails("already", "dedupe -k 4 @in --out @out --annotate lang");
  }

  /** Left to itself, Spark reads only the files that lie in folders such as lang=a, if any do. */
  @Test
  public void noParquetFileIsLeftOut() throws IOException {
    List<String> names =
        List.of(
            "a b.parquet",
            "a!.parquet",
            "a+.parquet",
            "a[0].parquet",
            "lang=a/b.parquet",
            "lang=b/year=1/c.parquet",
            "more/lang=c/d.parquet");
    for (int i = 0; i < names.size(); i++) {
      // Each text repeats in the next file, so the order shows.
      writeParquet("in/" + names.get(i), "" + (char) ('a' + i) + (char) ('b' + i));
    }
    run(0, "dedupe -k 1 @in --out @all --limit 0");
    Dataset<Row> rows = spark().read().parquet(root.resolve("all").toString());
    assertEquals(
        "[[ab,null,null], [c,null,null], [d,null,null], [e,null,null], [f,a,null], [g,b,1], [h,c,null]]",
        rows.select("text", "lang", "year").sort("text").collectAsList().toString());
    writeParquet("_hidden.parquet", "text");
    assertFails("rename", "dedupe -k 1 @in @_hidden.parquet --out @out");
  }

  private void writeParquet(String name, String text) throws IOException {
    Path parts = folder.newFolder().toPath().resolve("parts");
    rows(spark(), List.of(text)).coalesce(1).write().parquet(parts.toString());
    Files.createDirectories(root.resolve(name).getParent());
    try (DirectoryStream<Path> files = Files.newDirectoryStream(parts, "part-*")) {
      Files.move(files.iterator().next(), root.resolve(name));
    }
  }

  /** The folder may be a link or a mount point, and so must not be made anew. */
  @Test
  public void anEmptyOutputFolderIsKept() throws IOException {
    write("in.jsonl", TWO);
    writeParquet("in.parquet", "abcdef");
    for (String format : List.of("jsonl", "parquet")) {
      Path disk = Files.createDirectory(root.resolve("disk-" + format));
      Files.createSymbolicLink(root.resolve(format), disk);
      run(0, "dedupe -k 4 @in." + format + " --limit 0 --out @" + format);
      assertTrue(format, Files.exists(disk.resolve("_SUCCESS")));
    }
  }

  @Test
  public void aNameMayHoldAColon() throws IOException {
    write("in/12:00.jsonl", TWO);
    write("13:00.txt", "y\n");
    run(0, "dedupe -k 4 @in --limit 0 --out @out --ignore @13:00.txt");
    assertEquals(TWO.replace("xabcdy", "xy"), output("out"));
  }

  @Test
  public void aFileIsHeldToItsChecksums() throws IOException {
    write("in.jsonl", TWO);
    run(0, "dedupe -k 9 @in.jsonl --limit 0 --out @copy");
    run(0, "repeats -k 4 @copy --summary");
    write("copy/part-0000000.jsonl", TWO.replace('y', 'z'));
    assertFails("delete .part-0000000.jsonl.crc", "dedupe -k 4 @copy --out @out");
  }

  @Test
  public void aDeviceIsNotTakenForAnEmptyFile() {
    assertFails("not a regular file", "dedupe -k 4 /dev/null --format jsonl --out @out");
  }

  private List<String> parquet(String name) {
    Dataset<Row> rows = spark().read().parquet(root.resolve(name).toString());
    return rows.sort("lang").collectAsList().stream().map(Row::toString).toList();
  }

  @Test
  public void badInputIsNamedAndNothingIsLost() throws IOException {
    write("in/a.jsonl", TWO);
    Path precious = write("full/precious", "x");
    write("empty.jsonl", "");
    String dedupe = "dedupe -k 4 @in ";
    assertFails("not an empty folder", dedupe + "--out @full");
    assertFails("not an empty folder", dedupe + "--out @full/precious");
    assertEquals("x", Files.readString(precious));
    assertFails("lies in the input", dedupe + "--out @in/out");
    assertFails("No such file", dedupe + "@missing --out @out");
    assertFails("give --format", dedupe + "@full --out @out");
    assertFails("the record has [text]", dedupe + "--out @out --field body");
    assertFails("--against has no document", dedupe + "--out @out --against @empty.jsonl");
    assertFails("takes no --keep", dedupe + "--out @out --against @full --keep none");
    assertFails("already", dedupe + "--out @out --annotate text");
    assertFails("--memory takes", dedupe + "--out @out --memory lots");
    assertFails("percentage", dedupe + "--out @out --fail-over 101");
    assertFails("--help", dedupe + "--out @out --html page");
    assertFails("-k must be", "repeats -k 0 @in");
  }
}
