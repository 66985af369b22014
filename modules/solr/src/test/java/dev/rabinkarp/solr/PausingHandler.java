package dev.rabinkarp.solr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.DumpRequestHandler;

/** Holds each loading core up while its folder exists. The test and it talk through files there. */
public class PausingHandler extends DumpRequestHandler {
  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    Path folder = Path.of((String) args.get("folder"));
    if (Files.exists(folder)) {
      try {
        Files.createFile(folder.resolve("paused"));
        take(folder.resolve("resumed"));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static void awaitPause(Path folder) throws IOException {
    take(folder.resolve("paused"));
  }

  static void resume(Path folder) throws IOException {
    Files.createFile(folder.resolve("resumed"));
  }

  private static void take(Path file) throws IOException {
    for (int attempt = 0; !Files.deleteIfExists(file); attempt++) {
      if (attempt == 6000) {
        throw new AssertionError(file + " was never written");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }
}
