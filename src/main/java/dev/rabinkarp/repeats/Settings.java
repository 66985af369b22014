package dev.rabinkarp.repeats;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Repeats}. They change only between being copied and being handed on. */
final class Settings {
  final IndexSearcher searcher;
  final String field;
  Scope scope = Scope.ANYWHERE;
  @Nullable Query filter;
  @Nullable Boilerplate boilerplate;
  int maxPlaces = Integer.MAX_VALUE;

  long memory = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 3);
  int threads = Runtime.getRuntime().availableProcessors();
  Executor executor = Settings::startThread;
  DoubleConsumer progress = fraction -> {};
  BooleanSupplier cancelled = () -> false;
  @Nullable Path temporaryPath;

  /** Takes the temporary files in place of a new folder, so that tests can inject faults. */
  @Nullable Directory temporaryDirectory;

  /** Chooses hashes and pivots, which changes no answer. */
  long seed = ThreadLocalRandom.current().nextLong();

  /** The bits of each hash that count; tests clear them to force collisions. */
  long hashMask = -1;

  /** Fewer threads are used if each would get less memory than this. */
  long minThreadMemory = 1 << 20;

  Settings(IndexSearcher searcher, String field) {
    this.searcher = searcher;
    this.field = field;
  }

  Settings copy() {
    Settings copy = new Settings(searcher, field);
    copy.scope = scope;
    copy.filter = filter;
    copy.boilerplate = boilerplate;
    copy.maxPlaces = maxPlaces;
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
