package dev.rabinkarp.cli.internal.input;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** An entry's extent is its whole record in the file's own bytes. */
public class TestExtents extends LuceneTestCase {
  public void testEveryFormatEncodingAndLineEnd() throws IOException {
    check("lines", "", "", "T\n");
    check("nul", "", "", "T\nx\0");
    check("jsonl", "", "\nnot JSON\n", "{\"text\":\"T\"}\n");
    check("csv", "Title\n\nid,text\n", "0,\"stray\" quote\n", "1,\"T\nx\"\n");
    check("tsv", "id\ttext\n", "\n", "1\t\"T\n");
    check("fasta", "\n", "", ">name\nT\nAC\n");
    check("fastq", "", "\n", "@T\nAC\n+\nII\n");
  }

  private static void check(String format, String header, String gap, String record)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Charset charset =
          Charset.forName(
              RandomPicks.randomFrom(random(), List.of("UTF-8", "UTF-16LE", "UTF-32BE")));
      StringBuilder file = new StringBuilder("\uFEFF" + header);
      List<String> expected = new ArrayList<>();
      for (int i = random().nextBoolean() ? 3 : 3000; i > 0; i--) {
        String next = record.replace("T", "上😀\u0A0D".repeat(random().nextInt(9)) + i);
        next = i == 1 && random().nextBoolean() ? next.substring(0, next.length() - 1) : next;
        file.append(random().nextInt(9) == 0 ? gap : "").append(next);
        expected.add(next.replace("\n", end));
      }
      byte[] bytes = file.toString().replace("\n", end).getBytes(charset);
      List<String> extents = new ArrayList<>();
      for (Entry entry : Reading.of(bytes, Reading.options("--format=" + format)).entries()) {
        int start = (int) entry.start();
        extents.add(new String(bytes, start, (int) entry.end() - start, charset));
      }
      assertEquals(format + " in " + charset, expected, extents);
    }
  }
}
