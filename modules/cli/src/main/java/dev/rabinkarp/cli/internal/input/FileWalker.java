package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.input.Skips.Reason;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Lists the files under PATHs. Like {@code grep -r}, it follows only the links that are PATHs. */
final class FileWalker {
  private final NameFilter filter;
  private final Path index;
  private final Skips skips;
  private final List<InputFile> files = new ArrayList<>();

  /** Creates a walker that stays out of {@code index}, which is a real path. */
  FileWalker(NameFilter filter, Path index, Skips skips) {
    this.filter = filter;
    this.index = index;
    this.skips = skips;
  }

  List<InputFile> walk(List<InputFile> roots) {
    for (InputFile root : roots) {
      Path path = root.path();
      if (path != null && root.isFolder()) {
        enter(root.name().replaceAll("/+$", ""), path, root.operand());
      } else if (path == null || filter.acceptsFile(Path.of(root.name()))) {
        files.add(root);
      }
    }
    return files;
  }

  private void enter(String name, Path folder, int operand) {
    if (folder.equals(index)) {
      return;
    }
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(children::add);
    } catch (IOException e) {
      skips.unreadable(name, e);
    } catch (DirectoryIteratorException e) {
      skips.unreadable(name, Objects.requireNonNull(e.getCause()));
    }
    children.sort(null);
    for (Path child : children) {
      String childName = name + "/" + child.getFileName();
      try {
        visit(childName, child, operand);
      } catch (IOException e) {
        skips.unreadable(childName, e);
      }
    }
  }

  private void visit(String name, Path path, int operand) throws IOException {
    // Globs see the name as it is printed; one that is not text in this locale has no such form.
    Path shown = name.indexOf('\uFFFD') < 0 ? Path.of(name) : path;
    if (filter.excludes(shown)) {
      return;
    }
    BasicFileAttributes attributes =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (attributes.isDirectory()) {
      enter(name, path, operand);
    } else if (attributes.isSymbolicLink()) {
      if (isLoop(path)) {
        skips.skip(name, Reason.LOOP, "");
      } else if (Files.isDirectory(path) || filter.acceptsFile(shown)) {
        skips.skip(name, Reason.LINK, "give it as a PATH to follow it");
      }
    } else if (filter.acceptsFile(shown)) {
      if (attributes.isRegularFile()) {
        files.add(new InputFile(name, path, attributes.size(), operand));
      } else {
        skips.skip(name, Reason.SPECIAL, "");
      }
    }
  }

  private static boolean isLoop(Path link) {
    try {
      return link.startsWith(link.toRealPath());
    } catch (IOException e) {
      return e instanceof FileSystemException f && String.valueOf(f.getReason()).contains("levels");
    }
  }
}
