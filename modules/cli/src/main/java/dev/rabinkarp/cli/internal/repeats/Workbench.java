package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.documents.FileLoader;
import dev.rabinkarp.cli.internal.documents.IndexDocuments;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.documents.PassingFolder;
import dev.rabinkarp.cli.internal.documents.SecondInput;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** What the commands share: their documents, options, temporary files and progress bars. */
final class Workbench implements Closeable {
  private static final int PROGRESS_STEPS = 1000;

  final Terminal terminal;
  final Resources resources = new Resources();
  private final MatchOptions options;
  private final List<String> boilerplate;
  private final @Nullable Integer k;
  private final Path temporary;
  private final List<Closeable> open = new ArrayList<>();
  private boolean leftOutAny;

  /** Parts of the boilerplate are ignored too if they have {@code k} characters. */
  Workbench(MatchOptions options, TextOptions input, @Nullable Integer k, Terminal terminal) {
    options.validate();
    this.terminal = terminal;
    this.options = options;
    this.k = k;
    this.boilerplate = options.readBoilerplate(input, terminal);
    this.temporary = createFolder(options.temporaryParent());
    resources.threads = options.threads();
    resources.temporaryPath = temporary;
  }

  private Path createFolder(Path parent) {
    try {
      return closeLater(new PassingFolder(Files.createTempDirectory(parent, "rabinkarp-"))).path();
    } catch (IOException e) {
      return parent; // Small inputs need no folder, and for others the library names the cause.
    }
  }

  <T extends Closeable> T closeLater(T closeable) {
    open.add(0, closeable);
    return closeable;
  }

  /** Opens {@code (PATH... | --index DIR)} without some files. */
  NamedDocuments open(CorpusOptions source, List<String> paths, List<InputFile> leftOut)
      throws IOException {
    source.validate(paths);
    if (source.hasIndex()) {
      OpenIndex index = closeLater(source.open(paths, terminal));
      IndexDocuments documents = new IndexDocuments(index, leftOut);
      leftOutAny |= documents.leavesOutAny();
      return documents;
    }
    Skips skips = new Skips(terminal);
    return read(
        walk(source.input(), InputFile.all(paths), leftOut, skips),
        source.input(),
        0,
        false,
        skips);
  }

  /** Lists the files under some PATHs, other than those that they are to be checked against. */
  List<InputFile> walk(
      InputOptions input, List<InputFile> roots, List<InputFile> leftOut, Skips skips)
      throws IOException {
    Set<Object> identities = leftOut.stream().map(InputFile::identity).collect(Collectors.toSet());
    List<InputFile> files =
        new ArrayList<>(
            input.walk(roots, Files.isDirectory(temporary) ? ownFolder() : null, skips));
    leftOutAny |= files.removeIf(file -> identities.contains(file.identity()));
    return files;
  }

  /** Returns whether a corpus had some of the files that it is checked against. */
  boolean leftOutAny() {
    return leftOutAny;
  }

  private @Nullable Path ownFolder() throws IOException {
    return temporary.equals(options.temporaryParent()) ? null : temporary.toRealPath();
  }

  /** Reads files; the last arguments are as for a {@link FileLoader}. */
  FileDocuments read(
      List<InputFile> files, InputOptions input, int argument, boolean toRewrite, Skips skips)
      throws IOException {
    InputOptions knowing = input.knowingSequences();
    FileDocuments documents =
        closeLater(
            new FileLoader(resources, terminal, argument, toRewrite)
                .read(files, file -> knowing, skips));
    skips.summarise();
    return documents;
  }

  /** Reads the files that a corpus is checked against, or that are checked against it. */
  FileDocuments readSecond(
      List<InputFile> files, SecondInput second, NamedDocuments corpus, Skips skips)
      throws IOException {
    Map<InputFile, InputOptions> chosen = new HashMap<>();
    for (InputFile file : files) {
      chosen.put(file, second.optionsFor(file, false, corpus));
    }
    FileDocuments documents =
        closeLater(
            new FileLoader(resources, terminal, 1, false)
                .read(files, file -> Objects.requireNonNull(chosen.get(file)), skips));
    skips.summarise();
    return documents;
  }

  /** Reads a FILE as one text, or fails. */
  FileDocuments readWhole(String name, TextOptions input, int argument) throws IOException {
    String text = input.readText(name, terminal);
    InputFile file = new InputFile(name, null, 0, 0, false, name);
    return closeLater(new FileLoader(resources, terminal, argument, false).of(file, text));
  }

  /** Returns whether text is compared as it is. */
  boolean isExact() {
    return boilerplate.isEmpty() && reading().equals(Reading.EXACT);
  }

  Reading reading() {
    return new Reading(options.ignoreSpace, options.ignoreCase);
  }

  Repeats repeats(DocumentSource documents) {
    return options.apply(documents, boilerplate, k).withTemporaryDirectory(temporary);
  }

  Repeats against(DocumentSource documents, DocumentSource reference) {
    return repeats(documents).against(new Repeats(reference));
  }

  /** Asks a question under a progress bar. */
  <T> T ask(String label, Repeats repeats, IOFunction<Repeats, T> question) throws IOException {
    try (ProgressBar bar = terminal.progress(label, PROGRESS_STEPS)) {
      return question.apply(
          repeats.withProgress(done -> bar.set((long) (done * PROGRESS_STEPS), PROGRESS_STEPS)));
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(open);
  }
}
