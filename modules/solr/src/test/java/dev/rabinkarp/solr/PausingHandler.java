package dev.rabinkarp.solr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.DumpRequestHandler;

/** Holds a loading core up: it writes {@code paused} in its folder, and waits for {@code go}. */
public class PausingHandler extends DumpRequestHandler {
  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    Path folder = Path.of((String) args.get("folder"));
    try {
      Files.writeString(folder.resolve("paused"), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    await(folder.resolve("go"));
  }

  static void await(Path file) {
    for (int attempt = 0; !Files.exists(file); attempt++) {
      if (attempt == 6000) {
        throw new AssertionError(file + " was never written");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }
}
