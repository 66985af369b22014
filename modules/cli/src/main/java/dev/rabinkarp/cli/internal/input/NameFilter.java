package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Applies {@code --include} and {@code --exclude}. A glob may match any tail of a path. */
final class NameFilter {
  private final List<PathMatcher> includes;
  private final List<PathMatcher> excludes;

  NameFilter(List<String> includes, List<String> excludes) {
    this.includes = compile("--include", includes);
    this.excludes = compile("--exclude", excludes);
  }

  boolean acceptsFile(Path path) {
    return (includes.isEmpty() || matches(includes, path)) && !excludes(path);
  }

  boolean excludes(Path path) {
    return path.endsWith(".git") || matches(excludes, path);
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
