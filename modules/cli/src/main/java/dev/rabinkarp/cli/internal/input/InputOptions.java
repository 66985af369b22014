package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which files to read, and how to cut them into documents. */
public final class InputOptions extends TextOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "What a document is: files (the default), lines, nul, jsonl, csv, tsv, fasta or fastq.")
  private @Nullable Format format;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "The field or column of jsonl, csv or tsv that holds the text. Default: text.")
  private @Nullable String field;

  @Option(
      names = "--id",
      paramLabel = "NAME",
      description = "The field or column of jsonl, csv or tsv that names a record in the output.")
  private @Nullable String id;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Read only the files that match. May be repeated.")
  private List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave out the files and folders that match, as well as .git. May be repeated.")
  private List<String> excludes = new ArrayList<>();

  @Option(names = "--gitignore", description = "Leave out what .gitignore and .ignore files name.")
  private boolean gitignore;

  private boolean knowsSequences;

  /** Creates the default options. */
  public InputOptions() {}

  /** Returns the options that {@link #arguments} gave. Of a single value, the last one counts. */
  public static InputOptions of(List<String> arguments) {
    InputOptions options = new InputOptions();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      switch (parts[0]) {
        case "--format" -> options.format = Format.valueOf(parts[1].toUpperCase(Locale.ROOT));
        case "--field" -> options.field = parts[1];
        case "--id" -> options.id = parts[1];
        case "--include" -> options.includes.add(parts[1]);
        case "--exclude" -> options.excludes.add(parts[1]);
        case "--gitignore" -> options.gitignore = true;
        case "--encoding" -> options.encoding = parts[1];
        case "--max-size" -> options.maxSize = parts[1];
        case "--text" -> options.anyBytes = true;
        default -> throw new IllegalArgumentException("unknown option " + argument);
      }
    }
    return options;
  }

  /** Returns the options that were given, each as {@code --name} or {@code --name=value}. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    add(arguments, "--format=", format == null ? null : format.option());
    add(arguments, "--field=", field);
    add(arguments, "--id=", id);
    add(arguments, "--encoding=", encoding);
    add(arguments, "--max-size=", maxSize);
    add(arguments, "--text", anyBytes ? "" : null);
    add(arguments, "--gitignore", gitignore ? "" : null);
    for (String glob : includes) {
      add(arguments, "--include=", glob);
    }
    for (String glob : excludes) {
      add(arguments, "--exclude=", glob);
    }
    return arguments;
  }

  private static void add(List<String> arguments, String name, @Nullable String value) {
    if (value != null) {
      arguments.add(name + value);
    }
  }

  /** Returns these options, and of the {@code earlier} ones those that were not given again. */
  public InputOptions over(InputOptions earlier) {
    InputOptions kept = earlier.copy();
    if (format != null && !format.hasFields()) {
      kept.field = null;
      kept.id = null;
    }
    if (!includes.isEmpty()) {
      kept.includes.clear();
    }
    if (!excludes.isEmpty()) {
      kept.excludes.clear();
    }
    List<String> both = kept.arguments();
    both.addAll(arguments());
    return of(both);
  }

  /** Returns these options, under which FASTA and FASTQ are known by suffix without a format. */
  public InputOptions knowingSequences() {
    InputOptions copy = copy();
    copy.knowsSequences = true;
    return copy;
  }

  /** Returns these options with another format. */
  public InputOptions withFormat(Format other) {
    InputOptions copy = copy();
    copy.format = other;
    return copy;
  }

  /** Returns these options without {@code --include} and {@code --exclude}. */
  public InputOptions withoutGlobs() {
    InputOptions copy = copy();
    copy.includes.clear();
    copy.excludes.clear();
    return copy;
  }

  private InputOptions copy() {
    InputOptions copy = of(arguments());
    copy.knowsSequences = knowsSequences;
    return copy;
  }

  /** Refuses options that make no sense, before anything is read or written. */
  public void validate() {
    if ((field != null || id != null) && !format().hasFields()) {
      throw new CliException("--field and --id need --format jsonl, csv or tsv");
    }
    validateValues();
  }

  /** Refuses an option whose value makes no sense, whatever the others are. */
  public void validateValues() {
    charset();
    maxSize();
    filter();
  }

  /** Returns whether an option was given that says how files are read, not which. */
  public boolean concernReading() {
    return format != null || field != null || id != null || maxSize != null || gitignore;
  }

  /** Returns whether an option that only applies to PATHs was given. */
  public boolean concernPaths() {
    return concernReading() || hasGlobs();
  }

  /** Returns whether {@code --include} or {@code --exclude} was given. */
  public boolean hasGlobs() {
    return !includes.isEmpty() || !excludes.isEmpty();
  }

  /** Returns whether {@code --format} was given. */
  public boolean hasFormat() {
    return format != null;
  }

  /** Returns what a document is, unless a file's {@link FileLayout} says otherwise. */
  public Format format() {
    return Objects.requireNonNullElse(format, Format.FILES);
  }

  /** Returns a text that differs whenever the same bytes could give other documents. */
  public String signature() {
    // The suffix tells a declared encoding from 1.0's, which also overruled valid UTF-8.
    String charset = charset() + (encoding == null ? "" : "+");
    String cuts = format() + "\0" + field() + "\0" + id + "\0" + charset + "\0" + maxSize;
    return anyBytes ? cuts + "\0text" : cuts;
  }

  /**
   * Lists the files under {@code roots} in order, each once whatever its names.
   *
   * @param avoided the real path of a folder to stay out of, or null
   */
  public List<InputFile> walk(List<InputFile> roots, @Nullable Path avoided, Skips skips) {
    List<InputFile> files = new ArrayList<>();
    DistinctFiles distinct = new DistinctFiles(skips);
    walk(
        roots,
        avoided,
        skips,
        file -> {
          if (distinct.isNew(file)) {
            files.add(file);
          }
        });
    return files;
  }

  /** Gives the files under {@code roots} to {@code action} in order, under each of their names. */
  public void walk(
      List<InputFile> roots, @Nullable Path avoided, Skips skips, Consumer<InputFile> action) {
    new FileWalker(filter(), gitignore, avoided, skips, action).walk(roots);
  }

  /** Returns the name of the field or column that holds the text. */
  public String field() {
    return Objects.requireNonNullElse(field, "text");
  }

  /** Returns the globs. */
  public NameFilter filter() {
    return new NameFilter(includes, excludes);
  }

  @Nullable String id() {
    return id;
  }

  boolean knowsSequences() {
    return knowsSequences;
  }
}
