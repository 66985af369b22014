package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/**
 * Tells the command line's indexes from other folders. Lucene deletes whatever looks like its own
 * leftovers, so a folder is marked while it is still empty and only marked ones are written to.
 */
final class IndexFolder {
  static final String MARKER = "rabinkarp-index";

  private IndexFolder() {}

  /** Opens a folder for writing, which must be ours, empty, or not there yet. */
  static Directory claim(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    boolean empty;
    try (Stream<Path> files = Files.list(folder)) {
      empty = files.findAny().isEmpty();
    }
    if (empty) {
      Files.writeString(
          folder.resolve(MARKER), "This folder is an index of the rabinkarp command.\n");
    } else if (!isMarked(folder)) {
      throw new CliException(
          folder + ": is not a rabinkarp index and is not empty; give --index a new folder");
    }
    return FSDirectory.open(folder);
  }

  /** Opens a folder for reading. */
  static Directory open(Path folder) throws IOException {
    if (!isMarked(folder)) {
      String problem =
          Files.exists(folder) ? "is not a rabinkarp index" : "No such file or directory";
      throw new CliException(
          folder + ": " + problem + "; make an index with: rabinkarp index PATH... --index DIR");
    }
    return FSDirectory.open(folder);
  }

  /** Opens the last commit of a folder. */
  static DirectoryReader read(Directory directory, Path folder) throws IOException {
    try {
      return DirectoryReader.open(directory);
    } catch (IndexNotFoundException e) {
      throw unfinished(folder, e);
    }
  }

  static CliException unfinished(Path folder, IndexNotFoundException cause) {
    return new CliException(
        folder + ": indexing has not finished; wait for it, or run rabinkarp index again", cause);
  }

  /** Refuses an index whose commit {@code data} is not of the version that we know. */
  static void checkVersion(Map<String, String> data, Path folder) {
    String version = data.get(Schema.VERSION_KEY);
    if (version == null || !Schema.READABLE_VERSIONS.contains(version)) {
      throw new CliException(
          folder
              + ": has index version "
              + version
              + ", but this rabinkarp knows only up to "
              + Schema.VERSION
              + "; upgrade it, or index into a new folder");
    }
  }

  static boolean isMarked(Path folder) throws IOException {
    if (Files.isDirectory(folder) && !Files.isExecutable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
    return Files.isRegularFile(folder.resolve(MARKER));
  }
}
