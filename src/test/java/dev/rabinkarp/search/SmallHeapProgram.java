package dev.rabinkarp.search;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.repeats.CommonSubstring;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.text.CollisionReport;
import dev.rabinkarp.text.RollingHash;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.automaton.RegExp;

/** Run by {@link TestSmallHeap} in a JVM of its own; fails by throwing. */
public final class SmallHeapProgram {
  private SmallHeapProgram() {}

  public static void main(String[] args) throws IOException {
    searchForManyPatterns();
    refuseTexts();
    refusePatterns();
    refuseSettings();
    refuseFarPastTheLimits();
  }

  private static void refuseTexts() {
    List<String> values = justOver(RabinKarpField.MAX_LENGTH);
    refuse("512 MiB", () -> new RabinKarpField("f", values, Field.Store.YES));
    refuse("that fit", () -> CollisionReport.ofGrams(RollingHash.seeded(1), values, 8, 1));
    Repeats repeats =
        new Repeats(DocumentSource.of(List.of(new Letters(RabinKarpField.MAX_LENGTH + 1))));
    refuse("512 MiB", () -> repeats.coverage(8));
    String text = "a".repeat(SharedPassageQuery.MAX_TEXT_LENGTH + 1);
    refuse("limit of 10000000", () -> new SharedPassageQuery("f", text, 8));
    refuse("limit of 10000000", () -> CommonSubstring.longest(new MultiReader(), "f", text));
    refuse("at most 10000000", () -> repeats.ignoring(List.of(text)));
    refuse("at most 10000000", () -> repeats.ignoringCase().ignoring(values));
    refuse("at most 10000000", () -> repeats.ignoring(Collections.nCopies(2_000_000_000, "ab")));
  }

  private static void refusePatterns() {
    String pattern = "a".repeat(RabinKarpQuery.MAX_PATTERN_LENGTH + 1);
    for (Function<String, Query> kind :
        List.<Function<String, Query>>of(
            text -> new RabinKarpQuery("f", text),
            text -> RabinKarpQuery.anyOf("f", List.of("a", text)),
            text -> RabinKarpQuery.equalToAny("f", List.of(text)),
            text -> RabinKarpQuery.equalTo("f", text),
            text -> RabinKarpQuery.prefix("f", text),
            text -> RabinKarpQuery.suffix("f", text),
            text -> RabinKarpQuery.wildcard("f", text),
            text -> RabinKarpQuery.range("f", "a", text, true, true),
            text -> RabinKarpQuery.fuzzy("f", text, 1))) {
      refuse("limit is 10000000", () -> kind.apply(pattern));
    }
    List<String> many = Collections.nCopies(RabinKarpQuery.MAX_PATTERNS + 1, "a");
    refuse("limit is 5000000", () -> RabinKarpQuery.anyOf("f", many));
    refuse("limit is 5000000", () -> RabinKarpQuery.equalToAny("f", many));
    List<String> large =
        new ArrayList<>(
            Collections.nCopies(250, "a".repeat(RabinKarpQuery.MAX_TOTAL_LENGTH / 250)));
    large.add("b");
    refuse("limit is 250000000", () -> RabinKarpQuery.anyOf("f", large));
    refuse("limit is 250000000", () -> RabinKarpQuery.equalToAny("f", large));
    refuse(
        "limit of 5000",
        () -> RabinKarpQuery.wildcard("f", "a?".repeat(RabinKarpQuery.MAX_WILDCARDS + 1)));
    refuseRegexp("limit is 20000", "a".repeat(RabinKarpQuery.MAX_REGEXP_LENGTH + 1));
    int depth = RabinKarpQuery.MAX_REGEXP_DEPTH + 1;
    refuseRegexp("nested", "a" + "?".repeat(depth));
    refuseRegexp("too complex", "a{" + (RabinKarpQuery.MAX_REGEXP_SIZE / 2 + 1) + "}");
    refuse("too complex", () -> RabinKarpQuery.regexp("f", ".*a.{30}"));
    refuse("maxEdits", () -> RabinKarpQuery.fuzzy("f", "a", 3));
  }

  private static void refuseSettings() {
    FingerprintScheme scheme = FingerprintScheme.PACKED;
    refuse("1 to 8 tiers", () -> scheme.withTiers("1:1,2:1,3:1,4:1,5:1,6:1,7:1,8:1,9:1"));
    refuse("1 to 256", () -> scheme.withTiers("257:1"));
    refuse("1 to 256", () -> scheme.withTiers("8:257"));
    refuse("8 to 65536", () -> scheme.withBlockSize(1 << 17));
    refuse("1 to 32", () -> scheme.withHashBits(33));
    refuse("64 to 16777216", () -> scheme.withPackSize((1 << 24) + 1));
    Repeats repeats = new Repeats(DocumentSource.of(List.of("aa")));
    refuse("at least 1048576", () -> repeats.withMemory((1 << 20) - 1));
    refuse("k must be at least 1", () -> repeats.coverage(0));
    refuse("1 or more", () -> new SharedPassageQuery("f", "aa", 0));
  }

  /** Returns one string over and over, to take a few more bytes than that with one between two. */
  private static List<String> justOver(int bytes) {
    return Collections.nCopies(bytes / 65_537 + 1, "a".repeat(65_536));
  }

  /** A text of any length that takes no memory. */
  private record Letters(int length) implements CharSequence {
    @Override
    public char charAt(int index) {
      return 'a';
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return new Letters(end - start);
    }

    @Override
    public String toString() {
      return "a".repeat(length);
    }
  }

  private static void refuseFarPastTheLimits() {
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

  private static void refuse(String cause, IOSupplier<?> creation) {
    try {
      throw new AssertionError("accepted " + creation.get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalArgumentException e) {
      if (!e.getMessage().contains(cause)) {
        throw e;
      }
    }
  }
}
