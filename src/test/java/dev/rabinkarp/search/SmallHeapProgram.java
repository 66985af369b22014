package dev.rabinkarp.search;

import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.automaton.RegExp;

/** Run by {@link TestSmallHeap} in a JVM of its own; fails by throwing. */
public final class SmallHeapProgram {
  private SmallHeapProgram() {}

  public static void main(String[] args) throws IOException {
    searchForManyPatterns();
    refuse("patterns", () -> RabinKarpQuery.anyOf("f", Collections.nCopies(2_000_000_000, "a")));
    refuse(
        "characters",
        () -> RabinKarpQuery.anyOf("f", Collections.nCopies(9999, "a".repeat(99_999))));
    refuse("wildcards", () -> RabinKarpQuery.wildcard("f", "a?*".repeat(1_000_000)));
    refuseRegexp("limit is", "a".repeat(1_000_000));
    refuseRegexp("nested", "(".repeat(9000) + "a" + ")".repeat(9000));
    refuseRegexp("nested", "a" + "*".repeat(9000));
    refuseRegexp("nested", "(a".repeat(150) + ")*".repeat(150));
    String wideClass =
        IntStream.range(0, 3000)
            .mapToObj(i -> Character.toString(0x4E00 + 2 * i))
            .collect(Collectors.joining("", "[", "]"));
    for (String regexp :
        List.of(
            "a{2000000000}",
            "a{2147483647,}",
            "(){2000000000}",
            "#{0,2000000000}",
            "((a{1000}){1000}){1000}",
            "a{0,80000}",
            "(a?){9000}",
            "a?".repeat(9000),
            "a{20000}".repeat(2000),
            "[ab]*a[ab]{40}",
            wideClass + "{5000}",
            ".*" + wideClass + ".{14}",
            "(.{991})*&(.{997})*&(.{1009})*")) {
      refuseRegexp("too complex", regexp);
    }
  }

  private static void searchForManyPatterns() throws IOException {
    Random random = new Random(1);
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      int length = 5 + random.nextInt(1 << random.nextInt(9));
      patterns.add(new String(random.ints(length, 'a', 'z').toArray(), 0, length));
    }
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
        for (String text : List.of("1 " + patterns.get(99_999) + " 2", "none")) {
          writer.addDocument(List.of(new RabinKarpField("f", text, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        int count =
            new IndexSearcher(reader).count(RabinKarpQuery.anyOf("f", patterns).ignoringCase());
        if (count != 1) {
          throw new AssertionError(count + " hits");
        }
      }
    }
  }

  private static void refuseRegexp(String cause, String regexp) {
    refuse(cause, () -> RabinKarpQuery.regexp("f", regexp, RegExp.ALL, Integer.MAX_VALUE));
  }

  private static void refuse(String cause, Supplier<Query> creation) {
    try {
      throw new AssertionError("accepted " + creation.get());
    } catch (IllegalArgumentException e) {
      if (!e.getMessage().contains(cause)) {
        throw e;
      }
    }
  }
}
