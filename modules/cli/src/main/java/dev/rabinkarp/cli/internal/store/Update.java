package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;

/** Brings an index in line with the files under some PATHs. An instance runs once. */
final class Update {
  private final List<InputFile> roots;
  private final InputOptions options;
  private final FingerprintScheme scheme;
  private final Terminal terminal;
  private final Skips skips;

  /** The stamps, by key, of the indexed files that this run has not come to. */
  private final Map<String, Long> unvisited = new HashMap<>();

  private Map<String, String> commitData = Map.of();
  private int added;
  private int replaced;
  private int removed;
  private int unchanged;

  Update(List<InputFile> roots, InputOptions options, FingerprintScheme scheme, Terminal terminal) {
    this.roots = roots;
    this.options = options;
    this.scheme = scheme;
    this.terminal = terminal;
    this.skips = new Skips(terminal);
  }

  /**
   * Updates the index in {@code folder}; {@code severalPaths} is how grep decides to show names.
   */
  void run(Directory directory, Path folder, boolean severalPaths, boolean likeGrep)
      throws IOException {
    Writers.commit(
        directory,
        folder,
        writer -> {
          readLastCommit(directory, folder);
          List<InputFile> files = new ArrayList<>();
          if (likeGrep) {
            options.walk(roots, folder.toRealPath(), skips, files::add);
          } else {
            files.addAll(options.walk(roots, folder.toRealPath(), skips));
          }
          addFiles(writer, files);
          removeFiles(writer);
          setCommitData(writer, severalPaths);
        });
    skips.summarise(!likeGrep);
  }

  /** Returns what was done, in words. */
  String summary() {
    return added
        + " added, "
        + replaced
        + " replaced, "
        + removed
        + " removed, "
        + unchanged
        + " unchanged";
  }

  private void readLastCommit(Directory directory, Path folder) throws IOException {
    if (DirectoryReader.indexExists(directory)) {
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        commitData = reader.getIndexCommit().getUserData();
        IndexFolder.checkVersion(commitData, folder);
        SegmentNames.forEachFile(reader, (file, stamp) -> unvisited.put(file.key(), stamp));
      }
    }
  }

  private void addFiles(IndexWriter writer, List<InputFile> files) throws IOException {
    boolean lasting = !(writer.getDirectory() instanceof TemporaryDirectory);
    String settings = lasting ? options.signature() + "\0" + scheme : "";
    Set<String> visited = new HashSet<>();
    long bytes = files.stream().mapToLong(InputFile::size).sum();
    try (ProgressBar progress = terminal.progress("indexing", bytes);
        IndexingPool pool = new IndexingPool(writer)) {
      FileAdder adder =
          new FileAdder(new DocumentReader(options, terminal, skips, progress), pool, scheme);
      for (InputFile file : files) {
        String key = lasting ? StoredFile.lastingKey(file) : StoredFile.passingKey(file);
        long stamp = lasting ? Stamps.of(file, settings) : Stamps.UNKNOWN;

        if (!visited.add(key) || !refresh(writer, adder, file, key, stamp)) {
          progress.add(file.size());
        }
      }
      adder.flush();
      pool.finish();
    }
  }

  /** Returns whether the file had to be read. */
  private boolean refresh(
      IndexWriter writer, FileAdder adder, InputFile file, String key, long stamp)
      throws IOException {
    Long before = unvisited.remove(key);
    if (before == null) {
      added += adder.add(file, key, stamp) ? 1 : 0;
      return true;
    }
    if (before == stamp && stamp != Stamps.UNKNOWN) {
      unchanged++;
      skips.noteRead();
      return false;
    }
    writer.deleteDocuments(new Term(Schema.KEY, key));
    if (adder.add(file, key, stamp)) {
      replaced++;
    } else {
      removed++;
    }
    return true;
  }

  /** Files from other PATHs of earlier runs stay, as long as they exist. */
  private void removeFiles(IndexWriter writer) throws IOException {
    Set<Path> walked =
        roots.stream().map(InputFile::path).filter(Objects::nonNull).collect(Collectors.toSet());
    for (String key : List.copyOf(unvisited.keySet())) {
      Path path = StoredFile.path(key);
      if (path != null && (isUnder(path, walked) || Files.notExists(path))) {
        writer.deleteDocuments(new Term(Schema.KEY, key));
        unvisited.remove(key);
        removed++;
      }
    }
  }

  private static boolean isUnder(Path path, Set<Path> roots) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (roots.contains(above)) {
        return true;
      }
    }
    return false;
  }

  private void setCommitData(IndexWriter writer, boolean severalPaths) {
    boolean showNames =
        severalPaths || !unvisited.isEmpty() || roots.stream().anyMatch(InputFile::isFolder);
    Map<String, String> data =
        Map.of(
            Schema.VERSION_KEY, Schema.VERSION, Schema.SHOW_NAMES_KEY, String.valueOf(showNames));
    if (!data.equals(commitData)) {
      writer.setLiveCommitData(data.entrySet());
    }
  }
}
