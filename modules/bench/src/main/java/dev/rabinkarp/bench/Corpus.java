package dev.rabinkarp.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A named list of documents, and how many bytes of UTF-8 they take. */
public record Corpus(String name, List<String> documents, long bytes) {
  /** Returns the corpus's file of NUL-terminated documents, building it if it is missing. */
  public static Path file(String name) throws IOException {
    Path folder = Path.of(System.getProperty("rabinkarp.corpora", "corpora"));
    Path file = folder.resolve(name + ".docs");
    if (!Files.exists(file)) {
      Path script = Path.of(System.getProperty("rabinkarp.bench", "."), "bin", "get-corpora");
      Process process =
          new ProcessBuilder(script.toString(), folder.toString(), name).inheritIO().start();
      try {
        if (process.waitFor() != 0) {
          throw new IOException("could not build " + file + "; run apt-get update and try again");
        }
      } catch (InterruptedException e) {
        process.destroy();
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("while building " + file);
      }
    }
    return file;
  }

  /** Reads a corpus into memory. */
  public static Corpus load(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(file(name));
    List<String> documents = new ArrayList<>();
    for (int start = 0, end = 0; end < bytes.length; end++) {
      if (bytes[end] == 0) {
        documents.add(new String(bytes, start, end - start, UTF_8));
        start = end + 1;
      }
    }
    return new Corpus(name, documents, bytes.length - documents.size());
  }

  /** Cuts {@code count} strings of {@code length} code points, from places equally likely. */
  public List<String> cut(Random random, int count, int length) {
    long[] ends = new long[documents.size()];
    long places = 0;
    for (int i = 0; i < ends.length; i++) {
      places += Math.max(0, documents.get(i).length() - length + 1);
      ends[i] = places;
    }
    List<String> pieces = new ArrayList<>();
    while (pieces.size() < count) {
      long place = random.nextLong(places);
      int number = 0;
      for (int step = Integer.highestOneBit(ends.length); step > 0; step >>= 1) {
        if (number + step < ends.length && ends[number + step - 1] <= place) {
          number += step;
        }
      }
      String text = documents.get(number);
      int start = (int) (ends[number] - place - 1);
      int[] piece = text.substring(start).codePoints().limit(length).toArray();
      if (piece.length == length && !Character.isLowSurrogate(text.charAt(start))) {
        pieces.add(new String(piece, 0, length));
      }
    }
    return pieces;
  }
}
