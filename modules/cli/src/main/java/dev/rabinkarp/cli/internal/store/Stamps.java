package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.lucene.util.ThreadInterruptedException;

/** Tells whether a file must be read again, from a hash of its name, size, times and options. */
final class Stamps {
  /** The stamp of a file that is always read again. */
  static final long UNKNOWN = 0;

  private static final Duration FINE_TICK = Duration.ofMillis(20);
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  /** The {@code hash}, and when the file was {@code changed}, in nanoseconds; or else zeros. */
  record Stamp(long hash, long changed) {
    static final Stamp NONE = new Stamp(UNKNOWN, 0);
  }

  private Stamps() {}

  /** Returns the time that a {@link Stamp} of the file would have now. */
  static long changed(Path path) throws IOException {
    FileTime time =
        (FileTime) Files.getAttribute(path, isUnix(path) ? "unix:ctime" : "lastModifiedTime");
    return time.to(TimeUnit.NANOSECONDS);
  }

  private static boolean isUnix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  /** Returns the stamp of {@code file}, which any change to it from now on will alter. */
  static Stamp of(InputFile file, String options) {
    Path path = file.path();
    if (path == null) {
      return Stamp.NONE;
    }
    // The status change time moves even when a tool puts the modification time back.
    boolean unix = isUnix(path);
    String names = "size,isRegularFile,lastModifiedTime";
    Map<String, Object> attributes;
    try {
      attributes = Files.readAttributes(path, unix ? "unix:ctime," + names : names);
    } catch (IOException e) {
      return Stamp.NONE; // Reading the file will fail too, and be reported.
    }
    if (attributes.get("isRegularFile") instanceof Boolean regular
        && regular
        && attributes.get(unix ? "ctime" : "lastModifiedTime") instanceof FileTime changed) {
      awaitNextTick(changed.toInstant());
      String state = new TreeMap<>(attributes) + "\0" + file.name() + "\0" + options;
      long hash = MurmurHash3.hash128x64(state.getBytes(StandardCharsets.UTF_8))[0];
      return new Stamp(hash, changed.to(TimeUnit.NANOSECONDS));
    }
    return Stamp.NONE;
  }

  /**
   * A second write within one tick of the file system's clock would leave the times as they are.
   */
  private static void awaitNextTick(Instant changed) {
    boolean wholeSeconds = changed.equals(changed.truncatedTo(ChronoUnit.SECONDS));
    Duration tick = wholeSeconds ? COARSE_TICK : FINE_TICK;
    Duration age = Duration.between(changed, Instant.now());
    if (!age.isNegative() && age.compareTo(tick) < 0) {
      try {
        Thread.sleep(tick.minus(age).toMillis() + 1);
      } catch (InterruptedException e) {
        throw new ThreadInterruptedException(e);
      }
    }
  }
}
