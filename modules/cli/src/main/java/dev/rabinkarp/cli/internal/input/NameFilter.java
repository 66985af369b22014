package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Applies {@code --include} and {@code --exclude}. A glob may match any tail of a path. */
public final class NameFilter {
  private final List<PathMatcher> includes;
  private final List<PathMatcher> excludes;

  NameFilter(List<String> includes, List<String> excludes) {
    this.includes = compile("--include", includes);
    this.excludes = compile("--exclude", excludes);
  }

  /** Returns whether a walk would come to the file that is printed as {@code name}, and read it. */
  public boolean reaches(String name) {
    return !hides(name) && includes(name, Path.of(name));
  }

  /** Returns whether {@code name}, or a folder above it, is excluded. */
  public boolean hides(String name) {
    for (Path above = Path.of(name); above != null; above = above.getParent()) {
      if (matches(excludes, above)) {
        return true;
      }
    }
    return false;
  }

  boolean acceptsFile(String name, Path path) {
    return includes(name, path) && !excludes(name, path);
  }

  boolean includes(String name, Path path) {
    return includes.isEmpty() || matches(includes, shown(name, path));
  }

  boolean excludes(String name, Path path) {
    return name.endsWith("/.git")
        || name.equals(".git")
        || (!excludes.isEmpty() && matches(excludes, shown(name, path)));
  }

  /** Globs see the name as it is printed; one that is not text in this locale has no such form. */
  private static Path shown(String name, Path path) {
    return name.indexOf('\uFFFD') < 0 ? Path.of(name) : path;
  }

  private static boolean matches(List<PathMatcher> globs, Path path) {
    for (PathMatcher glob : globs) {
      for (int first = 0; first < path.getNameCount(); first++) {
        if (glob.matches(path.subpath(first, path.getNameCount()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<PathMatcher> compile(String option, List<String> globs) {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String glob : globs) {
      String tail = glob.replaceAll("^(\\*\\*/|\\./)+|/+$", "");
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + tail));
      } catch (PatternSyntaxException e) {
        throw new CliException(option + " " + glob + " is not a glob: " + e.getDescription(), e);
      }
    }
    return matchers;
  }
}
