package dev.rabinkarp.repeats.internal.job;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;

/** What a job may use, and whom it tells. None of it changes an answer. */
public final class Resources {
  /** The least memory that a user may give. */
  public static final long MIN_MEMORY = 1 << 20;

  public long memory = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 3);
  public int threads = Runtime.getRuntime().availableProcessors();
  public Executor executor = Resources::startThread;
  public DoubleConsumer progress = fraction -> {};
  public BooleanSupplier cancelled = () -> false;
  public @Nullable Path temporaryPath;

  /** Takes the temporary files in place of a new folder, so that tests can inject faults. */
  public @Nullable Directory temporaryDirectory;

  /** Chooses hashes and pivots, which changes no answer. */
  public long seed = ThreadLocalRandom.current().nextLong();

  /** The bits of each hash that count; tests clear them to force collisions. */
  public long hashMask = -1;

  /** Fewer threads are used if each would get less memory than this. */
  public long minThreadMemory = 1 << 20;

  public Resources copy() {
    Resources copy = new Resources();
    copy.memory = memory;
    copy.threads = threads;
    copy.executor = executor;
    copy.progress = progress;
    copy.cancelled = cancelled;
    copy.temporaryPath = temporaryPath;
    copy.temporaryDirectory = temporaryDirectory;
    copy.seed = seed;
    copy.hashMask = hashMask;
    copy.minThreadMemory = minThreadMemory;
    return copy;
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "rabinkarp-repeats");
    thread.setDaemon(true);
    thread.start();
  }
}
