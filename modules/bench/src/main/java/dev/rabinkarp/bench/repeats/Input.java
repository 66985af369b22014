package dev.rabinkarp.bench.repeats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rabinkarp.bench.Corpus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A corpus made ASCII and rid of carriage returns, so that the peer's bytes are our characters: as
 * one file for the peer, and as a folder with a file for each document.
 */
record Input(String name, Path file, Path folder) {
  private static final int BODY_LENGTH = 100;
  private static final int FOOTER_LENGTH = 300;

  /** Builds the input under {@code work}, unless an earlier run has. */
  static Input prepare(String name, Path work) throws IOException {
    Input input =
        new Input(name, work.resolve(name + "-files.docs"), work.resolve(name + "-files"));
    if (!Files.exists(input.file)) {
      Path partial = work.resolve(name + "-files.partial");
      try (OutputStream all = new BufferedOutputStream(Files.newOutputStream(partial))) {
        int number = 0;
        for (String document : documents(name)) {
          byte[] ascii = document.replace('\r', ' ').getBytes(US_ASCII);
          Path path =
              input.folder.resolve(
                  String.format(Locale.ROOT, "%04d/%03d", number / 1000, number++ % 1000));
          Files.createDirectories(path.getParent());
          Files.write(path, ascii);
          all.write(ascii);
          all.write(0);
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
    return Corpus.load(name).documents();
  }

  private static int size(String name) {
    return Integer.parseInt(name.substring(name.indexOf('-') + 1));
  }

  private static String letters(Random random, int length) {
    return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
  }
}
