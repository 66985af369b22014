package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.documents.PassingFolder;
import dev.rabinkarp.cli.internal.input.InputFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The folder that {@code --out} names. Files are written under numbers into a folder inside it, and
 * get their names only when all are complete.
 */
public final class OutputFolder implements Closeable {
  private static final String DRAFTS = ".rabinkarp-unfinished";
  private static final String LOCK = "lock";

  private final Path folder;
  private final boolean created;
  private final List<InputFile> roots;

  /** Where each PATH lies in the output. */
  private final List<Path> places = new ArrayList<>();

  private final FileChannel lock;
  private final PassingFolder drafts;
  private boolean committed;

  private OutputFolder(String name, Path folder, List<InputFile> roots) throws IOException {
    this.folder = folder;
    this.created = !Files.exists(folder);
    this.roots = roots;
    place(roots);
    Path unfinished = Files.createDirectories(folder.resolve(DRAFTS));
    this.lock =
        FileChannel.open(
            unfinished.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryLock()) {
      lock.close();
      throw new CliException(
          "--out "
              + name
              + ": another dedupe is writing there; wait for it, or name another folder");
    }
    this.drafts = new PassingFolder(unfinished);
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true; // The file system has no locks.
    }
  }

  /** Checks that a folder may take the output for some PATHs, and creates it if need be. */
  public static OutputFolder claim(String name, List<InputFile> roots, List<InputFile> others)
      throws IOException {
    if (name.isEmpty()) {
      throw new CliException("--out needs the name of a folder");
    }
    Path folder = real(Path.of(name).toAbsolutePath());
    for (InputFile root : roots) {
      if (!root.isRegular() && !root.isFolder()) {
        throw new CliException(
            root.name() + ": dedupe reads its input twice, so save it to a file first");
      }
    }
    for (InputFile root : Stream.concat(roots.stream(), others.stream()).toList()) {
      if (root.path() != null && folder.startsWith(root.path())) {
        throw new CliException(
            "--out " + name + " lies in the input " + root.name() + "; name a folder outside it");
      }
    }
    if (Files.isDirectory(folder)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.anyMatch(child -> !child.endsWith(DRAFTS) && !child.endsWith("lost+found"))) {
          throw new CliException(
              "--out " + name + " is not empty; remove what is there, or name another folder");
        }
      }
    } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new CliException("--out " + name + " is not a folder; name a new or empty one");
    }
    return new OutputFolder(name, folder, roots);
  }

  /** Resolves the links in the part of a path that exists. */
  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path)) {
      return path.toRealPath();
    }
    Path resolved = real(parent).resolve(path.getFileName()).normalize();
    return Files.exists(resolved) ? resolved.toRealPath() : resolved;
  }

  /**
   * The output stands for the deepest folder that holds all PATHs, by the names they were given.
   */
  private void place(List<InputFile> all) {
    List<Path> named =
        all.stream().map(root -> Path.of(root.name()).toAbsolutePath().normalize()).toList();
    Path common = all.get(0).isFolder() ? named.get(0) : named.get(0).getParent();
    for (Path path : named) {
      while (common != null && !path.startsWith(common)) {
        common = common.getParent();
      }
    }
    if (common == null) {
      throw new CliException("the PATHs lie on different drives; put them in one folder");
    }
    for (Path path : named) {
      places.add(common.relativize(path));
    }
  }

  /** Returns the path under which to write a file for the time being. */
  Path draft(int number) {
    return drafts.path().resolve(number + ".part");
  }

  /** Gives each draft the name of its input; a null stands for a file that is not written. */
  void commit(List<@Nullable InputFile> files) throws IOException {
    Set<Path> folders = new HashSet<>();
    for (int i = 0; i < files.size(); i++) {
      InputFile file = files.get(i);
      if (file != null) {
        Path inRoot =
            Objects.requireNonNull(roots.get(file.operand()).path()).relativize(file.path());
        Path target = folder.resolve(places.get(file.operand())).resolve(inRoot);
        if (folders.add(target.getParent())) {
          Files.createDirectories(target.getParent());
        }
        Files.move(draft(i), target);
      }
    }
    committed = true;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(lock, drafts);
    if (created && !committed) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.findAny().isEmpty()) {
          Files.delete(folder);
        }
      }
    }
  }
}
