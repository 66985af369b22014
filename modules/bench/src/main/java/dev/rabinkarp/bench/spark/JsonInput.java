package dev.rabinkarp.bench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.bench.Corpus;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.Scanner;

/** Writes a corpus, or a skewed input, as JSON Lines in files of about 64 MB. */
final class JsonInput {
  private static final long FILE_CHARS = 64_000_000;

  private final Path folder;
  private Writer file = Writer.nullWriter();
  private int files;
  private long chars;

  private JsonInput(Path folder) {
    this.folder = folder;
  }

  /** Returns the folder of an input under {@code work}, which is made unless a run has. */
  static Path prepare(String name, Path work) throws IOException {
    Path folder = work.resolve("jsonl-" + name);
    if (!Files.exists(folder)) {
      JsonInput input = new JsonInput(Files.createTempDirectory(work, "partial"));
      String[] parts = name.split("-", 2);
      input.write(parts[0], parts.length == 1 ? Integer.MAX_VALUE : Integer.parseInt(parts[1]));
      input.file.close();
      Files.move(input.folder, folder);
    }
    return folder;
  }

  private void write(String kind, int millions) throws IOException {
    long limit = millions * 1_000_000L;
    switch (kind) {
      case "run" -> add("a".repeat(Math.toIntExact(limit)));
      case "one" ->
          add(
              String.join("", Corpus.load("code").documents())
                  .substring(0, Math.toIntExact(limit)));
      case "licence" -> {
        Random random = new Random(1);
        String licence = letters(random, 200);
        for (long i = 0; i < limit; i++) {
          add(licence + letters(random, 50));
        }
      }
      default -> {
        try (Scanner documents = new Scanner(Corpus.file(kind), UTF_8).useDelimiter("\0")) {
          while (chars < limit && documents.hasNext()) {
            add(documents.next());
          }
          if (documents.ioException() != null) {
            throw documents.ioException();
          }
        }
      }
    }
  }

  private static String letters(Random random, int length) {
    return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
  }

  private void add(String text) throws IOException {
    if (chars >= files * FILE_CHARS) {
      file.close();
      file =
          Files.newBufferedWriter(
              folder.resolve(String.format(Locale.ROOT, "%04d.jsonl", files++)));
    }
    chars += text.length();
    StringBuilder line = new StringBuilder("{\"text\":\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = c > '\\' ? -1 : "\"\\\n\t".indexOf(c);
      if (escape >= 0) {
        line.append('\\').append("\"\\nt".charAt(escape));
      } else if (c < ' ' || (Character.isHighSurrogate(c) && i == text.length() - 1)) {
        line.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        line.append(c);
      }
    }
    file.append(line).append("\"}\n");
  }
}
