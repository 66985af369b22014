package dev.rabinkarp.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rabinkarp.index.internal.terms.SchemeFuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Runs the targets of bin/fuzz on their seeds, whole and cut short, so that they keep working. */
public class TestFuzzTargets extends LuceneTestCase {
  private static List<byte[]> inputs(String target) throws IOException {
    List<byte[]> inputs = new ArrayList<>();
    Path seeds = Path.of(System.getProperty("basedir", "."), "src/test/fuzz", target + ".txt");
    for (String line : Files.readAllLines(seeds, ISO_8859_1)) {
      byte[] seed = line.translateEscapes().getBytes(ISO_8859_1);
      inputs.add(seed);
      inputs.add(Arrays.copyOf(seed, random().nextInt(seed.length + 1)));
    }
    assertFalse(inputs.isEmpty());
    return inputs;
  }

  public void testQueryParser() throws IOException, ParseException {
    for (byte[] input : inputs("QueryParser")) {
      QueryParserFuzzer.fuzzerTestOneInput(input);
    }
  }

  public void testWildcard() throws IOException {
    for (byte[] input : inputs("Wildcard")) {
      WildcardFuzzer.fuzzerTestOneInput(input);
    }
  }

  public void testRegexp() throws IOException {
    for (byte[] input : inputs("Regexp")) {
      RegexpFuzzer.fuzzerTestOneInput(input);
    }
  }

  public void testScheme() throws IOException {
    for (byte[] input : inputs("Scheme")) {
      SchemeFuzzer.fuzzerTestOneInput(input);
    }
  }

  public void testPacked() throws IOException {
    for (byte[] input : inputs("Packed")) {
      PackedFuzzer.fuzzerTestOneInput(input);
    }
  }

  public void testFormat() throws IOException {
    for (byte[] input : inputs("Format")) {
      FormatFuzzer.fuzzerTestOneInput(input);
    }
  }
}
