package dev.rabinkarp.spark.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.spark.internal.block.SearchOptions;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.block.Utf8Steps;
import dev.rabinkarp.spark.internal.file.FileOpener;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Option;

/** The options that say what counts as a repeat. */
final class SearchArguments {
  /** A char takes up to three bytes, and so does a byte-order mark. */
  private static final int MAX_IGNORED_BYTES = 3 * (IgnoredTexts.MAX_LENGTH + 1);

  @Option(
      names = "-k",
      paramLabel = "N",
      required = true,
      description = "The least length of a repeat, in characters.")
  int k;

  @Option(names = "--across", description = "Count only text that two or more documents have.")
  private boolean across;

  @Option(names = "--within", description = "Count only text that repeats inside one document.")
  private boolean within;

  @Option(names = "--ignore-space", description = "Read every run of white space as one space.")
  private boolean ignoreSpace;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Let upper and lower case match.")
  private boolean ignoreCase;

  @Option(
      names = "--ignore",
      paramLabel = "FILE",
      description = "Boilerplate: ignore this file's text, and any k or more characters of it.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "About the heap that each task uses, from 1M to 1G. Default: 256M.")
  private String memory = "256M";

  boolean hasScope() {
    return across || within;
  }

  void validate() {
    if (k < 1) {
      throw new IllegalArgumentException("-k must be 1 or more, not " + k);
    } else if (across && within) {
      throw new IllegalArgumentException(
          "give either --across or --within; without them, both kinds count");
    }
    memory();
  }

  private long memory() {
    Matcher size =
        Pattern.compile("(\\d{1,9})([KMG])I?B?").matcher(memory.toUpperCase(Locale.ROOT));
    long bytes =
        size.matches()
            ? Long.parseLong(size.group(1)) << (10 * ("KMG".indexOf(size.group(2)) + 1))
            : 0;
    if (bytes < 1 << 20) {
      throw new IllegalArgumentException("--memory takes 1M or more, such as 200M, not " + memory);
    }
    return bytes;
  }

  SearchSpec spec(boolean against, Configuration hadoop) throws IOException {
    Scope scope =
        across ? Scope.ACROSS_DOCUMENTS : within ? Scope.WITHIN_DOCUMENTS : Scope.ANYWHERE;
    return SearchOptions.DEFAULT
        .in(against ? Scope.BETWEEN_CORPORA : scope)
        .reading(ignoreSpace, ignoreCase)
        .ignoring(boilerplate(hadoop), k)
        .withMemory(memory())
        .at(k);
  }

  private List<String> boilerplate(Configuration hadoop) throws IOException {
    List<String> files = new ArrayList<>();
    for (String name : ignored) {
      files.add(read(name, hadoop).replaceFirst("^\uFEFF", ""));
    }
    return IgnoredTexts.ofFiles(files);
  }

  private static String read(String name, Configuration hadoop) throws IOException {
    try (InputStream in = FileOpener.open(new Path(name), hadoop)) {
      byte[] bytes = in.readNBytes(MAX_IGNORED_BYTES + 1);
      if (bytes.length > MAX_IGNORED_BYTES) {
        throw IgnoredTexts.tooLong();
      }
      if (!Utf8Steps.isWellFormed(bytes)) {
        throw new IllegalArgumentException("--ignore " + name + " is not UTF-8; convert it");
      }
      return new String(bytes, UTF_8);
    } catch (FileNotFoundException e) {
      throw new IllegalArgumentException("--ignore " + name + ": no such file", e);
    }
  }
}
