package dev.rabinkarp.cli.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Lets each file through under the first of its names only. */
public final class DistinctFiles {
  private final Map<Object, InputFile> seen = new HashMap<>();
  private final Set<Path> named = new HashSet<>();
  private final Skips skips;

  /** Creates a filter that names hard links, since the user may take them for files. */
  public DistinctFiles(Skips skips) {
    this.skips = skips;
  }

  /** Returns whether {@code file} has not come before. */
  public boolean isNew(InputFile file) {
    InputFile first = seen.putIfAbsent(file.identity(), file);
    Path path = file.path();
    if (first != null && path != null && !path.equals(first.path()) && named.add(path)) {
      skips.skip(file.name(), 0, Skips.Reason.SAME_FILE, "it is the same file as " + first.name());
    }
    return first == null;
  }
}
