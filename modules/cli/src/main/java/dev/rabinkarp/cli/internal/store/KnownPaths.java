package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.NameFilter;
import dev.rabinkarp.cli.internal.input.Skips;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The PATHs that an index remembers, each with its options. Pipes are not among them. */
final class KnownPaths {
  /** A file or folder as the user wrote it, where it is, and the options under which it is read. */
  record Known(String name, Path path, InputOptions options) {}

  /** A PATH that is to be walked now. */
  record Root(InputFile file, InputOptions options) {}

  private final Map<Path, Known> known = new TreeMap<>();

  KnownPaths(Map<String, String> commitData) {
    commitData.forEach(
        (key, value) -> {
          if (key.startsWith(Schema.PATH_PREFIX)) {
            Path path = StoredFile.path(key.substring(Schema.PATH_PREFIX.length()));
            List<String> words = List.of(value.split("\0", -1));
            InputOptions options = InputOptions.of(words.subList(1, words.size()));
            known.put(path, new Known(words.get(0), Objects.requireNonNull(path), options));
          }
        });
  }

  void writeTo(Map<String, String> commitData) {
    for (Known each : known.values()) {
      List<String> words = new ArrayList<>(List.of(each.name()));
      words.addAll(each.options().arguments());
      commitData.put(Schema.PATH_PREFIX + StoredFile.key(each.path()), String.join("\0", words));
    }
  }

  Collection<Known> all() {
    return known.values();
  }

  /** Returns the remembered PATH that is {@code path} or most closely holds it, if any does. */
  @Nullable Known nearest(Path path) {
    Path above = path;
    while (above != null && !known.containsKey(above)) {
      above = above.getParent();
    }
    return above == null ? null : known.get(above);
  }

  /**
   * Remembers the {@code given} PATHs, and returns them with the known ones inside them. Without
   * any, it returns all that are known. Inner ones come first, so that their options win.
   *
   * @param options what the user gave, which replaces the same options of earlier runs
   * @param reset whether to forget the other options of earlier runs too
   */
  List<Root> plan(List<InputFile> given, InputOptions options, boolean reset, Skips skips) {
    List<Root> roots = new ArrayList<>();
    Map<Path, InputFile> outer = new HashMap<>();
    for (InputFile file : given) {
      Path path = file.path();
      if (path == null || !(file.isRegular() || file.isFolder())) {
        roots.add(new Root(file, options));
      } else if (outer.putIfAbsent(path, file) == null) {
        roots.add(new Root(file, reset ? options : options.over(inherited(file, path))));
      }
    }
    NameFilter filter = options.filter();
    for (Known each : List.copyOf(known.values())) {
      String name = given.isEmpty() ? each.name() : nameWithin(outer, each.path());
      if (name != null) {
        known.remove(each.path());
        if (!outer.containsKey(each.path())
            && (given.isEmpty() || !(reset || filter.hides(name)))) {
          revisit(each, name, reset ? options : options.over(each.options()), roots, skips);
        }
      }
    }
    for (Root root : roots) {
      root.options().validate();
      Path path = root.file().path();
      if (path != null && (root.file().isRegular() || root.file().isFolder())) {
        known.put(path, new Known(root.file().name(), path, root.options()));
      }
    }
    roots.sort(Comparator.comparingInt(root -> -depth(root.file().path())));
    return roots;
  }

  /** A file that is named on its own is wanted, whatever globs its folder has. */
  private InputOptions inherited(InputFile file, Path path) {
    Known nearest = nearest(path);
    if (nearest == null) {
      return new InputOptions();
    }
    boolean singledOut = file.isRegular() && !nearest.path().equals(path);
    return singledOut ? nearest.options().withoutGlobs() : nearest.options();
  }

  private static @Nullable String nameWithin(Map<Path, InputFile> outer, Path path) {
    for (Path above = path; above != null; above = above.getParent()) {
      InputFile folder = outer.get(above);
      if (folder != null) {
        return folder.name().replaceAll("/+$", "") + "/" + above.relativize(path);
      }
    }
    return null;
  }

  private void revisit(
      Known each, String name, InputOptions options, List<Root> roots, Skips skips) {
    try {
      roots.add(new Root(InputFile.at(name, each.path(), 0), options));
    } catch (NoSuchFileException e) {
      skips.warn(name, "is gone, and so is taken out of the index");
    } catch (IOException e) {
      known.put(each.path(), each);
      skips.unreadable(name, e);
    }
  }

  private static int depth(@Nullable Path path) {
    return path == null ? 0 : path.getNameCount();
  }
}
