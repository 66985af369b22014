package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import java.net.URI;
import java.nio.file.Path;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A file in an index.
 *
 * @param key what tells it from all others, and orders the output
 * @param name its name in the output
 * @param format how it was cut into documents
 * @param changed the time of its last change before it was read, in nanoseconds, or 0
 */
public record StoredFile(String key, String name, Format format, long changed)
    implements Comparable<StoredFile> {
  private static final String URI_PREFIX = "file:";

  /** Creates a file that is in no index. */
  public StoredFile(String key, String name, Format format) {
    this(key, name, format, 0);
  }

  /** Returns a key under which a later run finds a file again: where it is. */
  public static String key(@Nullable Path path) {
    if (path == null) {
      return InputFile.STANDARD_INPUT;
    }
    // Names that are not UTF-8 may look alike as text, but not as URIs.
    return path.toString().indexOf('\uFFFD') < 0 ? path.toString() : path.toUri().toString();
  }

  /** Returns the file that has a {@link #key(Path)}, or null for standard input. */
  static @Nullable Path path(String key) {
    if (key.equals(InputFile.STANDARD_INPUT)) {
      return null;
    }
    return key.startsWith(URI_PREFIX) ? Path.of(URI.create(key)) : Path.of(key);
  }

  static StoredFile decode(BytesRef bytes) {
    String[] parts = bytes.utf8ToString().split("\0", -1);
    long changed = parts.length > 3 ? Long.parseLong(parts[3]) : 0;
    return new StoredFile(parts[0], parts[1], Format.valueOf(parts[2]), changed);
  }

  BytesRef encode() {
    return new BytesRef(String.join("\0", key, name, format.name(), Long.toString(changed)));
  }

  @Override
  public int compareTo(StoredFile other) {
    return key.compareTo(other.key);
  }
}
