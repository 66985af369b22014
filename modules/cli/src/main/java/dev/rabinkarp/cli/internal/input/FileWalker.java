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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files under PATHs, in the order of their paths as text. Like {@code grep -r}, it
 * follows only the links that are PATHs.
 */
final class FileWalker {
  private record Child(String order, String name, Path path, BasicFileAttributes attributes)
      implements Comparable<Child> {
    @Override
    public int compareTo(Child other) {
      int byText = order.compareTo(other.order);
      return byText != 0 ? byText : path.compareTo(other.path);
    }
  }

  private final NameFilter filter;
  private final boolean gitignore;
  private final @Nullable Path avoided;
  private final Skips skips;
  private final Consumer<InputFile> action;

  /** Creates a walker that stays out of {@code avoided}, which is a real path. */
  FileWalker(
      NameFilter filter,
      boolean gitignore,
      @Nullable Path avoided,
      Skips skips,
      Consumer<InputFile> action) {
    this.filter = filter;
    this.gitignore = gitignore;
    this.avoided = avoided;
    this.skips = skips;
    this.action = action;
  }

  void walk(List<InputFile> roots) {
    for (InputFile root : roots) {
      Path path = root.path();
      if (path != null && root.isFolder()) {
        String name = root.name();
        while (name.endsWith("/")) {
          name = name.substring(0, name.length() - 1);
        }
        // The working directory, where no PATH names it, gives its files no prefix.
        String prefix = root.name().isEmpty() ? "" : name + "/";
        enter(prefix, path, gitignore ? IgnoreRules.above(path, skips) : null, root.operand());
      } else if (path == null || filter.acceptsFile(root.name(), path)) {
        action.accept(root);
      }
    }
  }

  private void enter(String prefix, Path folder, @Nullable IgnoreRules outer, int operand) {
    if (folder.equals(avoided)) {
      return;
    }
    IgnoreRules rules = outer == null ? null : outer.within(folder, skips);
    for (Child child : children(prefix, folder)) {
      String name = child.name();
      Path path = child.path();
      BasicFileAttributes attributes = child.attributes();
      if (rules != null && rules.ignore(path, attributes.isDirectory())) {
        continue;
      }
      if (attributes.isDirectory()) {
        enter(name + "/", path, rules, operand);
      } else if (attributes.isSymbolicLink()) {
        if (isLoop(path)) {
          skips.skip(name, 0, Reason.LOOP, "");
        } else if (Files.isDirectory(path) || filter.includes(name, path)) {
          skips.skip(name, 0, Reason.LINK, "give it as a PATH to follow it");
        }
      } else if (filter.includes(name, path)) {
        if (attributes.isRegularFile()) {
          action.accept(InputFile.of(name, path, attributes, operand));
        } else {
          skips.skip(name, 0, Reason.SPECIAL, "");
        }
      }
    }
  }

  private List<Child> children(String prefix, Path folder) {
    List<Child> children = new ArrayList<>();
    String folderName =
        prefix.length() < 2 ? prefix + "." : prefix.substring(0, prefix.length() - 1);
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path path : stream) {
        String own = String.valueOf(path.getFileName());
        String name = prefix.concat(own);
        try {
          if (!filter.excludes(name, path)) {
            BasicFileAttributes attributes =
                Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            children.add(
                new Child(attributes.isDirectory() ? own + "/" : own, name, path, attributes));
          }
        } catch (IOException e) {
          skips.unreadable(name, e);
        }
      }
    } catch (IOException e) {
      skips.unreadable(folderName, e);
    } catch (DirectoryIteratorException e) {
      skips.unreadable(folderName, Objects.requireNonNull(e.getCause()));
    }
    children.sort(null);
    return children;
  }

  private static boolean isLoop(Path link) {
    try {
      return link.startsWith(link.toRealPath());
    } catch (IOException e) {
      return e instanceof FileSystemException f && String.valueOf(f.getReason()).contains("levels");
    }
  }
}
