package dev.rabinkarp.bench.repeats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A corpus made ASCII, so that the peer's bytes are our characters: as a file for the peer, and as
 * an index.
 */
record Input(String name, Path file, Path index) {
  /** Repeats read only the text, so the index keeps few fingerprints and is quick to build. */
  private static final Setup LAYOUT =
      Setup.ours("repeats", FingerprintScheme.DEFAULT.withTiers("32:256"));

  private static final int BODY_LENGTH = 100;
  private static final int FOOTER_LENGTH = 300;

  /** Builds the input under {@code work}, unless an earlier run has. */
  static Input prepare(String name, Path work) throws IOException {
    Input input =
        new Input(
            name, work.resolve(name + "-ascii.docs"), work.resolve(name + "-" + LAYOUT.name()));
    if (!Files.exists(input.file)) {
      List<String> documents = documents(name);
      long bytes = documents.stream().mapToLong(String::length).sum();
      new BenchIndex(new Corpus(name, documents, bytes), LAYOUT, work, false).close();
      Path partial = work.resolve(name + "-ascii.partial");
      try (Writer writer = Files.newBufferedWriter(partial, US_ASCII)) {
        for (String document : documents) {
          writer.append(document).append('\0');
        }
      }
      Files.move(partial, input.file);
    }
    return input;
  }

  double megabytes() throws IOException {
    return Files.size(file) / 1e6;
  }

  private static List<String> documents(String name) throws IOException {
    if (name.startsWith("run-")) {
      return List.of("a".repeat(size(name)));
    }
    if (name.startsWith("footer-")) {
      Random random = new Random(1);
      String footer = "\n" + letters(random, FOOTER_LENGTH - 1);
      return Stream.generate(() -> letters(random, BODY_LENGTH) + footer)
          .limit(size(name))
          .toList();
    }
    return Corpus.load(name).documents().stream()
        .map(text -> new String(text.getBytes(US_ASCII), US_ASCII))
        .toList();
  }

  private static int size(String name) {
    return Integer.parseInt(name.substring(name.indexOf('-') + 1));
  }

  private static String letters(Random random, int length) {
    return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
  }
}
