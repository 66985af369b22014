package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Notices files that change between being read and being written again. */
public final class Snapshots {
  private final Map<InputFile, List<Object>> states = new HashMap<>();

  /** Notes the state of some files. */
  public Snapshots(List<InputFile> files) throws IOException {
    for (InputFile file : files) {
      states.put(file, state(file));
    }
  }

  /** Fails if a file is not as it was, since its cuts would then land in the wrong places. */
  void check(InputFile file) throws IOException {
    if (!state(file).equals(states.get(file))) {
      throw new CliException(
          file.name()
              + ": changed while it was read, so nothing was written; run dedupe again when it is at rest");
    }
  }

  private static List<Object> state(InputFile file) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(Objects.requireNonNull(file.path()), BasicFileAttributes.class);
    return List.of(
        attributes.size(),
        attributes.lastModifiedTime(),
        Objects.requireNonNullElse(attributes.fileKey(), ""));
  }
}
