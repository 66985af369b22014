package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says how to read the files that a corpus is checked against, which need not be in its format: a
 * test set often has other fields, and a plain text has none.
 */
public final class SecondInput {
  /** The options that say which of the corpus's files to read, or that are settled here. */
  private static final List<String> NOT_INHERITED =
      List.of("--include", "--exclude", "--gitignore", "--format", "--field", "--id");

  private final InputOptions corpus;
  private final @Nullable Format format;
  private final @Nullable String field;
  private final @Nullable String id;
  private final Terminal terminal;

  /** Creates the rule from the corpus's options, and those that were given for these files. */
  public SecondInput(
      InputOptions corpus,
      @Nullable Format format,
      @Nullable String field,
      @Nullable String id,
      Terminal terminal) {
    this.corpus = corpus;
    this.format = format;
    this.field = field;
    this.id = id;
    this.terminal = terminal;
  }

  /** Lists the files under some PATHs. */
  public List<InputFile> walk(List<InputFile> roots, Skips skips) {
    return in(Format.FILES).walk(roots, null, skips);
  }

  /**
   * Returns how to read a file.
   *
   * @param alone whether it is a FILE of its own, which is plain text unless it shows otherwise
   * @param documents the corpus, in case it holds such files as plain text
   */
  public InputOptions optionsFor(InputFile file, boolean alone, NamedDocuments documents)
      throws IOException {
    Format named = Format.bySuffix(file.name());
    Format given = corpus.format();
    if (format != null) {
      return in(format);
    } else if (named != null && (given.hasFields() || field != null) && named.hasFields()) {
      return in(named);
    } else if (named != null && !(corpus.hasFormat() && given == Format.FILES)) {
      boolean likeCorpus = named.hasFields() && documents.hasPlain(named);
      if (!likeCorpus && (!file.isRegular() || hasRecords(file, named))) {
        return in(named);
      } else if (!likeCorpus && named.hasFields()) {
        terminal.warn(
            file.name()
                + ": is read as plain text, since no record has the field \""
                + corpus.field()
                + "\"; if it holds records, name their field");
      }
    }
    boolean shows = named == null && (given.hasFields() || given.isSequence()) && file.isRegular();
    return in((shows ? hasRecords(file, given) : !alone && named == null) ? given : Format.FILES);
  }

  private InputOptions in(Format chosen) {
    List<String> arguments = new ArrayList<>();
    for (String argument : corpus.arguments()) {
      boolean sameId = argument.startsWith("--id=") && field == null && chosen.hasFields();
      if (sameId || !NOT_INHERITED.contains(argument.split("=", 2)[0])) {
        arguments.add(argument);
      }
    }
    arguments.add("--field=" + (field == null ? corpus.field() : field));
    if (id != null) {
      arguments.add("--id=" + id);
    }
    return InputOptions.of(arguments).withFormat(chosen);
  }

  private boolean hasRecords(InputFile file, Format tried) throws IOException {
    List<String> arguments = in(tried).arguments();
    arguments.removeIf(argument -> argument.startsWith("--id="));
    try {
      new DocumentReader(InputOptions.of(arguments), terminal, Skips.silent(), null)
          .read(
              file,
              entry -> {
                throw new Found();
              });
      return false;
    } catch (Found e) {
      return true;
    }
  }

  /** Ends reading at the first record. */
  private static final class Found extends IOException {
    private static final long serialVersionUID = 1;
  }
}
