package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rabinkarp.cli.internal.match.EreFuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Runs the targets of bin/fuzz, each on the seeds of all, so that they keep working. */
public class TestReaderFuzzTargets extends LuceneTestCase {
  public void testSeeds() throws IOException {
    Path folder = Path.of(System.getProperty("basedir", "."), "src/test/fuzz");
    for (String seeds :
        List.of("Decoder.txt", "Csv.txt", "Json.txt", "Sequence.txt", "Container.txt", "Ere.txt")) {
      for (String seed : Files.readAllLines(folder.resolve(seeds), ISO_8859_1)) {
        byte[] input = seed.translateEscapes().getBytes(ISO_8859_1);
        DecoderFuzzer.fuzzerTestOneInput(input);
        CsvFuzzer.fuzzerTestOneInput(input);
        JsonFuzzer.fuzzerTestOneInput(input);
        SequenceFuzzer.fuzzerTestOneInput(input);
        ContainerFuzzer.fuzzerTestOneInput(input);
        EreFuzzer.fuzzerTestOneInput(input);
      }
    }
  }
}
