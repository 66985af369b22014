package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.Sizes;
import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.Repeats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what counts as a repeat, and what finding them may use. */
final class RepeatsOptions {
  @Option(names = "--across", description = "Count only text that two or more documents have.")
  private boolean across;

  @Option(names = "--within", description = "Count only text that repeats inside one document.")
  private boolean within;

  @Option(
      names = "--ignore",
      paramLabel = "FILE",
      description =
          "Boilerplate: ignore this file's text, and any k or more characters of it. May be repeated.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "Use about SIZE bytes of the heap, such as 200M, and temporary files for the rest.")
  private @Nullable String memory;

  @Option(
      names = "--temp",
      paramLabel = "DIR",
      description = "The folder for those temporary files.")
  private @Nullable Path temp;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  void validate() {
    if (across && within) {
      throw new CliException("give either --across or --within; without them, both kinds count");
    } else if (temp != null && !Files.isDirectory(temp)) {
      throw new CliException("--temp " + temp + ": no such folder; create it first");
    } else if (memory != null
        && Sizes.parse("--memory", memory) >= Runtime.getRuntime().maxMemory()) {
      throw new CliException(
          "--memory " + memory + " is more than the heap; lower it, or raise -Xmx in JAVA_OPTS");
    }
    if (threads != null) {
      ReportOptions.positive("--threads", threads);
    }
  }

  /** Returns the text of each file to ignore, and also that text without its last line end. */
  List<String> readBoilerplate(TextOptions input, Terminal terminal) {
    List<String> texts = new ArrayList<>();
    for (String file : ignored) {
      String text = input.readPatterns(file, terminal);
      texts.add(text);
      if (text.endsWith("\n")) {
        texts.add(text.substring(0, text.length() - 1));
      }
    }
    texts.removeIf(String::isBlank);
    return texts;
  }

  Repeats apply(OpenIndex corpus, List<String> boilerplate, @Nullable Integer k) {
    Repeats repeats = new Repeats(corpus.reader(), OpenIndex.FIELD);
    if (across || within) {
      repeats = across ? repeats.acrossDocuments() : repeats.withinDocuments();
    }
    if (!boilerplate.isEmpty()) {
      repeats = k == null ? repeats.ignoring(boilerplate) : repeats.ignoring(boilerplate, k);
    }
    if (memory != null) {
      repeats = repeats.withMemory(Sizes.parse("--memory", memory));
    }
    if (temp != null) {
      repeats = repeats.withTemporaryDirectory(temp);
    }
    return threads == null ? repeats : repeats.withThreads(threads);
  }
}
