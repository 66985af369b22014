package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A file in an index.
 *
 * @param key what tells it from all others, and orders the output
 * @param name its name in the output
 * @param format how it was cut into documents
 */
public record StoredFile(String key, String name, Format format) implements Comparable<StoredFile> {
  private static final String URI_PREFIX = "file:";

  /** Returns a key under which a later run finds the file again: where it is. */
  public static String lastingKey(InputFile file) {
    Path path = file.path();
    if (path == null) {
      return InputFile.STANDARD_INPUT;
    }
    // Names that are not UTF-8 may look alike as text, but not as URIs.
    return path.toString().indexOf('\uFFFD') < 0 ? path.toString() : path.toUri().toString();
  }

  /** Returns a key that follows the order of the PATHs, and lets a file be named twice. */
  static String passingKey(InputFile file) {
    return HexFormat.of().toHexDigits(file.operand()).concat(lastingKey(file));
  }

  /** Returns the file that has a {@link #lastingKey}, or null for standard input. */
  static @Nullable Path path(String key) {
    if (key.equals(InputFile.STANDARD_INPUT)) {
      return null;
    }
    return key.startsWith(URI_PREFIX) ? Path.of(URI.create(key)) : Path.of(key);
  }

  static StoredFile decode(BytesRef bytes) {
    String[] parts = bytes.utf8ToString().split("\0", -1);
    return new StoredFile(parts[0], parts[1], Format.valueOf(parts[2]));
  }

  BytesRef encode() {
    return new BytesRef(String.join("\0", key, name, format.name()));
  }

  @Override
  public int compareTo(StoredFile other) {
    return key.compareTo(other.key);
  }
}
