package dev.rabinkarp.cli.internal.dedupe;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.Run;
import dev.rabinkarp.cli.internal.decode.Compression;
import dev.rabinkarp.cli.internal.decode.Contents;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.TestUtil;

/** In every format, the output is byte for byte the file that the cut texts would have made. */
public class TestDedupeFormats extends CliTestCase {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Writes a record; {@code cut} gives what is left of any string as long as the document. */
  private interface Spelt {
    String of(int number, String text, UnaryOperator<String> cut);
  }

  public void testLines() throws IOException {
    check("lines", "ab é😀\"", "", (i, text, cut) -> cut.apply(text) + "\n");
  }

  public void testNul() throws IOException {
    check("nul", "ab é😀\r", "", (i, text, cut) -> cut.apply(text) + "\0");
  }

  public void testJsonLines() throws IOException {
    check(
        "jsonl",
        "aé😀\"\\\n/",
        "{\"other\":1}\n\n",
        (i, text, cut) -> {
          StringBuilder json = new StringBuilder();
          for (char c : cut.apply(text).toCharArray()) {
            boolean coded = c == '\n' || (i % 2 == 0 && c > 0x7F);
            json.append(
                coded
                    ? String.format(Locale.ROOT, "\\u%04X", (int) c)
                    : "\"\\/".indexOf(c) >= 0 ? "\\" + c : c);
          }
          return "{ \"n\": 1.50, \"é\":{\"text\":\"aaaaaaaaa\"}, \"text\" : \""
              + json
              + "\", \"id\":["
              + i
              + "] }\n";
        });
  }

  public void testCsv() throws IOException {
    check(
        "csv",
        "aé😀\",;\n",
        "id;note;text;end\n",
        (i, text, cut) -> i + ";\"é;\"\"\n\";\"" + cut.apply(text).replace("\"", "\"\"") + "\";\n");
  }

  public void testTsv() throws IOException {
    check(
        "tsv",
        "aé😀\", ",
        "id\ttext\n",
        (i, text, cut) -> "\"" + i + "\t" + cut.apply(text) + "\n");
  }

  public void testFasta() throws IOException {
    check(
        "fasta",
        "AC",
        "",
        (i, text, cut) -> ">s" + i + " é\n" + cut.apply(text).replaceAll(".{1,7}", "$0\n"));
  }

  public void testFastq() throws IOException {
    check(
        "fastq",
        "AC",
        "",
        (i, text, cut) ->
            "@r"
                + i
                + "\n"
                + cut.apply(text)
                + "\n+\n"
                + cut.apply("@+IJKLM".repeat(20).substring(0, text.length()))
                + "\n");
  }

  private void check(String format, String alphabet, String head, Spelt record) throws IOException {
    for (int round = 0, rounds = atLeast(12); round < rounds; round++) {
      Charset charset = RandomPicks.randomFrom(random(), List.of(UTF_8, UTF_8, UTF_16LE, WINDOWS));
      String mark =
          charset.equals(UTF_16LE) || (charset.equals(UTF_8) && random().nextBoolean())
              ? "\uFEFF"
              : "";
      String lineEnd = format.equals("nul") || random().nextBoolean() ? "\n" : "\r\n";
      int[] letters =
          alphabet.codePoints().filter(c -> c < 0x100 || !charset.equals(WINDOWS)).toArray();
      int k = TestUtil.nextInt(random(), 2, 7);
      int minLeft = TestUtil.nextInt(random(), 1, 8);
      Set<String> earlier = new HashSet<>();
      List<byte[]> expected = new ArrayList<>();
      List<Compression> compressions = new ArrayList<>();
      for (int file = 0; file < 3; file++) {
        StringBuilder before = new StringBuilder(mark + head);
        StringBuilder after = new StringBuilder(mark + head);
        for (int i = TestUtil.nextInt(random(), 1, 8); i > 0; i--) {
          int[] chosen =
              random()
                  .ints(TestUtil.nextInt(random(), 1, 40), 0, letters.length)
                  .map(n -> letters[n])
                  .toArray();
          String text = new String(chosen, 0, chosen.length);
          BitSet cut = laterCopies(chosen, k, earlier);
          before.append(record.of(i, text, UnaryOperator.identity()));
          if (cut.isEmpty() || chosen.length - cut.cardinality() >= minLeft) {
            after.append(record.of(i, text, string -> without(string, cut)));
          }
        }
        compressions.add(
            random().nextBoolean()
                ? Compression.NONE
                : RandomPicks.randomFrom(random(), Compression.values()));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = compressions.get(file).compress(packed)) {
          out.write(before.toString().replace("\n", lineEnd).getBytes(charset));
        }
        write("in" + round + "/sub/" + file, packed.toByteArray());
        expected.add(after.toString().replace("\n", lineEnd).getBytes(charset));
      }
      Path out = dir.resolve("out" + round);
      Run run =
          run(
              "dedupe",
              "-k",
              k,
              dir.resolve("in" + round),
              "--out",
              out,
              "--format",
              format,
              "--min-left",
              minLeft,
              "--threads",
              1 + random().nextInt(3));
      assertEquals(run.toString(), 0, run.status());
      for (int file = 0; file < expected.size(); file++) {
        Path written = out.resolve("sub/" + file);
        try (Contents contents =
            Contents.open(Files.newInputStream(written), null, false, 1 << 20)) {
          byte[] bytes = contents.asStream().readAllBytes();
          assertEquals(new String(expected.get(file), charset), new String(bytes, charset));
          assertArrayEquals(expected.get(file), bytes);
          assertEquals(compressions.get(file), contents.compression());
        }
      }
    }
  }

  private static BitSet laterCopies(int[] text, int k, Set<String> earlier) {
    BitSet cut = new BitSet();
    for (int i = 0; i + k <= text.length; i++) {
      String gram = new String(text, i, k);
      if (earlier.contains(gram) || new String(text, 0, i).contains(gram)) {
        cut.set(i, i + k);
      }
    }
    for (int i = 0; i + k <= text.length; i++) {
      earlier.add(new String(text, i, k));
    }
    return cut;
  }

  private static String without(String text, BitSet cut) {
    int[] all = text.codePoints().toArray();
    int[] left = IntStream.range(0, all.length).filter(i -> !cut.get(i)).map(i -> all[i]).toArray();
    return new String(left, 0, left.length);
  }
}
