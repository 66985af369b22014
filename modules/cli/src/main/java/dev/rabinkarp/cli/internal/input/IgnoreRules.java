package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of the ignore files that apply in one folder, as gitignore(5) defines them. */
final class IgnoreRules {
  private static final IgnoreRules NONE = new IgnoreRules(null, Path.of(""), List.of());

  /** Later files overrule earlier ones. */
  private static final List<String> FILES = List.of(".git/info/exclude", ".gitignore", ".ignore");

  private record Rule(List<String> parts, boolean negated, boolean foldersOnly) {}

  private final @Nullable IgnoreRules outer;
  private final Path folder;
  private final List<Rule> rules;

  private IgnoreRules(@Nullable IgnoreRules outer, Path folder, List<Rule> rules) {
    this.outer = outer;
    this.folder = folder;
    this.rules = rules;
  }

  /** Returns the rules of the folders between {@code root} and the top of its repository. */
  static IgnoreRules above(Path root, Skips skips) {
    Deque<Path> folders = new ArrayDeque<>();
    for (Path folder = root; !isRepository(folder); folders.push(folder)) {
      folder = folder.getParent();
      if (folder == null) {
        return NONE;
      }
    }
    IgnoreRules rules = NONE;
    for (Path folder : folders) {
      rules = rules.within(folder, skips);
    }
    return rules;
  }

  private static boolean isRepository(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }

  /** Returns the rules of a folder directly below this one. A repository has only its own. */
  IgnoreRules within(Path inner, Skips skips) {
    List<Rule> own = new ArrayList<>();
    for (String name : FILES) {
      Path file = inner.resolve(name);
      try {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          String text = new String(Files.readAllBytes(file), UTF_8);
          text.replaceFirst("^\uFEFF", "").lines().forEach(line -> parse(line, own));
        }
      } catch (IOException e) {
        skips.fail(file.toString(), "its rules cannot be read: " + Failures.reason(e));
      }
    }
    IgnoreRules inherited = isRepository(inner) ? NONE : this;
    return own.isEmpty() ? inherited : new IgnoreRules(inherited, inner, own);
  }

  private static void parse(String line, List<Rule> rules) {
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) != ' ') {
        i += line.charAt(i) == '\\' && i + 1 < line.length() ? 1 : 0;
        end = i + 1;
      }
    }
    boolean negated = line.startsWith("!");
    boolean foldersOnly = end > 0 && line.charAt(end - 1) == '/';
    String glob = line.substring(negated ? 1 : 0, foldersOnly ? end - 1 : end);
    if (!glob.isEmpty() && !line.startsWith("#")) {
      String path =
          !glob.contains("/") ? "**/" + glob : glob.substring(glob.startsWith("/") ? 1 : 0);
      rules.add(new Rule(GitGlob.split(path), negated, foldersOnly));
    }
  }

  /** Returns whether a path directly in this folder is to be left out. */
  boolean ignore(Path path, boolean isFolder) {
    if (!rules.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (int i = folder.getNameCount(); i < path.getNameCount(); i++) {
        names.add(path.getName(i).toString());
      }
      for (int i = rules.size() - 1; i >= 0; i--) {
        Rule rule = rules.get(i);
        if ((isFolder || !rule.foldersOnly()) && GitGlob.matches(rule.parts(), names)) {
          return !rule.negated();
        }
      }
    }
    return outer != null && outer.ignore(path, isFolder);
  }
}
