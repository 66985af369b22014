package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.DistinctFiles;
import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.store.KnownPaths.Root;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;

/** Brings an index in line with the files under some PATHs, or all its own. It runs once. */
final class Update {
  private record Indexed(StoredFile file, long stamp) {}

  private record Found(InputFile file, Root root) {}

  private final List<InputFile> given;
  private final InputOptions options;
  private final boolean reset;
  private final SchemeOptions schemeOptions;
  private final Terminal terminal;
  private final Skips skips;
  private final StoredSkips leftOut = new StoredSkips(Map.of());

  /** By key, the indexed files that this run has not come to. */
  private final Map<String, Indexed> unvisited = new HashMap<>();

  private final Set<String> unchanged = new HashSet<>();
  private final Set<Path> walked = new HashSet<>();
  private Map<String, String> lastData = Map.of();
  private boolean rebuilds;
  private int added;
  private int replaced;
  private int removed;

  /** With {@code reset}, what the index remembers of the PATHs does not count. */
  Update(
      List<InputFile> given,
      InputOptions options,
      boolean reset,
      SchemeOptions schemeOptions,
      Terminal terminal) {
    this.given = given;
    this.options = options;
    this.reset = reset;
    this.schemeOptions = schemeOptions;
    this.terminal = terminal;
    this.skips = new Skips(terminal);
  }

  void run(Directory directory, Path folder) throws IOException {
    Writers.commit(
        directory,
        folder,
        writer -> {
          try (OpenIndex last =
              DirectoryReader.indexExists(directory) ? OpenIndex.open(folder) : null) {
            apply(writer, last, folder);
          }
        });
    skips.summarise();
  }

  /** Returns what was done, in words. */
  String summary() {
    return added
        + " added, "
        + replaced
        + " replaced, "
        + removed
        + " removed, "
        + unchanged.size()
        + " unchanged";
  }

  private void apply(IndexWriter writer, @Nullable OpenIndex last, Path folder) throws IOException {
    if (last != null) {
      lastData = last.commitData();
      SegmentNames.forEachFile(
          last.reader(), (file, stamp) -> unvisited.put(file.key(), new Indexed(file, stamp)));
    }
    FingerprintScheme scheme = schemeOptions.choose(last);
    rebuilds = last != null && schemeOptions.changes(last, scheme);
    KnownPaths known = new KnownPaths(lastData);
    requireKnownOptions(known, folder);
    List<Root> roots = known.plan(given, options, reset, skips);
    List<Found> files = walk(roots, folder.toRealPath());
    if (rebuilds) {
      // Like any change this shows only with the commit, and until then takes nothing off the disk.
      writer.deleteAll();
    }
    long bytes = files.stream().mapToLong(found -> found.file().size()).sum();
    try (ProgressBar progress = terminal.progress("indexing", bytes);
        IndexingPool pool = new IndexingPool(writer)) {
      FileAdder adder = new FileAdder(pool, scheme);
      for (Found found : files) {
        refresh(writer, adder, found, scheme, progress);
      }
      removeFiles(writer);
      if (rebuilds && last != null) {
        adder.copy(last, file -> unvisited.containsKey(file.key()));
        replaced += unvisited.size();
      }
      adder.flush();
      pool.finish();
    }
    setCommitData(writer, known, roots, scheme);
  }

  /** An index of version 1 has files whose options only the user knows. */
  private void requireKnownOptions(KnownPaths known, Path folder) {
    Set<Path> paths = new HashSet<>();
    given.forEach(file -> paths.add(file.path()));
    int unknown = 0;
    for (Indexed each : unvisited.values()) {
      Path path = StoredFile.path(each.file().key());
      if (path == null || known.nearest(path) != null || !Files.isRegularFile(path)) {
        continue;
      }
      unknown++;
      Format format = each.file().format();
      if (format != Format.FILES && !options.hasFormat() && !reset && isUnder(path, paths)) {
        throw new CliException(
            each.file().name()
                + ": was indexed with --format "
                + format.option()
                + " by a version that kept no options; give them all once more, or give --reset");
      }
    }
    if (given.isEmpty() && unknown > 0) {
      String problem =
          unknown
              + " of its files are from a version that kept no PATHs, so they cannot be refreshed;"
              + " give their PATHs and options once more";
      if (known.all().isEmpty() && !schemeOptions.isGiven()) {
        throw new CliException(folder + ": " + problem);
      }
      skips.warn(folder.toString(), problem);
    }
  }

  private List<Found> walk(List<Root> roots, Path folder) {
    List<Found> files = new ArrayList<>();
    DistinctFiles distinct = new DistinctFiles(skips);
    for (Root root : roots) {
      walked.add(root.file().path());
      root.options()
          .walk(
              List.of(root.file()),
              folder,
              skips,
              file -> {
                if (distinct.isNew(file)) {
                  files.add(new Found(file, root));
                }
              });
      leftOut.claim(StoredFile.key(root.file().path()), terminal.skipped());
    }
    return files;
  }

  private void refresh(
      IndexWriter writer,
      FileAdder adder,
      Found found,
      FingerprintScheme scheme,
      ProgressBar progress)
      throws IOException {
    InputFile file = found.file();
    InputOptions reading = found.root().options();
    String key = StoredFile.key(file.path());
    Stamps.Stamp stamp = Stamps.of(file, reading.signature() + "\0" + scheme);
    Indexed before = unvisited.remove(key);
    if (before != null && !rebuilds) {
      if (before.stamp() == stamp.hash() && stamp.hash() != Stamps.UNKNOWN) {
        unchanged.add(key);
        skips.noteRead();
        progress.add(file.size());
        return;
      }
      writer.deleteDocuments(new Term(Schema.KEY, key));
    }
    boolean read =
        adder.add(new DocumentReader(reading, terminal, skips, progress), file, key, stamp);
    leftOut.claim(read ? key : StoredFile.key(found.root().file().path()), terminal.skipped());
    if (before == null) {
      added += read ? 1 : 0;
    } else if (read) {
      replaced++;
    } else {
      removed++;
    }
  }

  /** Files from other PATHs of earlier runs stay, as long as they exist. */
  private void removeFiles(IndexWriter writer) throws IOException {
    for (String key : List.copyOf(unvisited.keySet())) {
      if (!staysAsItIs(key)) {
        writer.deleteDocuments(new Term(Schema.KEY, key));
        unvisited.remove(key);
        removed++;
      }
    }
  }

  private boolean staysAsItIs(String key) {
    Path path = StoredFile.path(key);
    return path == null ? !walked.contains(null) : !isUnder(path, walked) && !Files.notExists(path);
  }

  private static boolean isUnder(Path path, Set<Path> roots) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (roots.contains(above)) {
        return true;
      }
    }
    return false;
  }

  private void setCommitData(
      IndexWriter writer, KnownPaths known, List<Root> roots, FingerprintScheme scheme) {
    boolean showNames =
        given.isEmpty()
            ? Boolean.parseBoolean(lastData.get(Schema.SHOW_NAMES_KEY))
            : given.size() > 1
                || !unvisited.isEmpty()
                || roots.stream().anyMatch(root -> root.file().isFolder());
    Map<String, String> data = new TreeMap<>();
    data.put(Schema.VERSION_KEY, Schema.VERSION);
    data.put(Schema.SHOW_NAMES_KEY, String.valueOf(showNames));
    data.put(Schema.SCHEME_KEY, scheme.toString());
    known.writeTo(data);
    leftOut.keep(new StoredSkips(lastData), key -> unchanged.contains(key) || staysAsItIs(key));
    leftOut.writeTo(data);
    if (!data.equals(lastData)) {
      writer.setLiveCommitData(data.entrySet());
    }
  }
}
