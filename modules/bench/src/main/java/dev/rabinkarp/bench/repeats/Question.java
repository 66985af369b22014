package dev.rabinkarp.bench.repeats;

import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/**
 * What a timed process asks of an existing index. It prints names and numbers, as the peer does.
 */
public enum Question {
  /** The total coverage. */
  COVERAGE,
  /** All passages, each with its text and all of its places. */
  PASSAGES,
  /** The longest repeat. */
  LONGEST;

  /** Answers one question; the arguments are the question, the index and k. */
  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[1]));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Repeats repeats = new Repeats(reader, Setup.FIELD);
      System.out.println(valueOf(args[0]).answer(repeats, Integer.parseInt(args[2])));
    }
  }

  /** Returns the command that asks this question in a process of its own. */
  List<String> command(String heap, Path index, int k) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + heap,
        "-cp",
        System.getProperty("java.class.path"),
        Question.class.getName(),
        name(),
        index.toString(),
        Integer.toString(k));
  }

  private String answer(Repeats repeats, int k) throws IOException {
    return switch (this) {
      case COVERAGE -> "covered " + repeats.coverage(k).covered();
      case PASSAGES -> listPassages(repeats, k);
      case LONGEST -> "longest " + repeats.longest().map(Passage::length).orElse(0);
    };
  }

  private static String listPassages(Repeats repeats, int k) throws IOException {
    long places = 0;
    int longest = 0;
    try (Passages passages = repeats.passages(k)) {
      for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
        places += passage.places().size();
        longest = Math.max(longest, passage.length());
      }
      return "passages " + passages.count() + " places " + places + " longest " + longest;
    }
  }
}
