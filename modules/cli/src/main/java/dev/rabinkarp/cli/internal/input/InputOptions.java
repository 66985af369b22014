package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which files to read, and how to cut them into documents. */
public final class InputOptions extends TextOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "What a document is: files (the default), lines, nul, jsonl or csv.")
  private @Nullable Format format;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "The field or column of jsonl or csv that holds the text. Default: text.")
  private @Nullable String field;

  @Option(
      names = "--id",
      paramLabel = "NAME",
      description = "The field or column of jsonl or csv that names a record in the output.")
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

  /** Creates the default options. */
  public InputOptions() {}

  /** Refuses options that make no sense, before anything is read or written. */
  public void validate() {
    if ((field != null || id != null) && format() != Format.JSONL && format() != Format.CSV) {
      throw new CliException("--field and --id need --format jsonl or --format csv");
    }
    charset();
    limit();
    filter();
  }

  /** Returns whether an option that only applies to PATHs was given. */
  public boolean concernPaths() {
    return format != null
        || field != null
        || id != null
        || maxSize != null
        || !includes.isEmpty()
        || !excludes.isEmpty();
  }

  /** Returns what a document is. */
  public Format format() {
    return Objects.requireNonNullElse(format, Format.FILES);
  }

  /** Returns a text that differs whenever the same bytes could give other documents. */
  public String signature() {
    return format() + "\0" + field() + "\0" + id + "\0" + charset() + "\0" + maxSize;
  }

  /** Lists the files under {@code roots}, other than those in the folder {@code index}. */
  public List<InputFile> walk(List<InputFile> roots, Path index, Skips skips) {
    return new FileWalker(filter(), index, skips).walk(roots);
  }

  String field() {
    return Objects.requireNonNullElse(field, "text");
  }

  @Nullable String id() {
    return id;
  }

  private NameFilter filter() {
    return new NameFilter(includes, excludes);
  }
}
