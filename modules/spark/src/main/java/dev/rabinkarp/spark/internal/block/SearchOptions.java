package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.corpus.Boilerplate;
import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a repeat, whatever its length.
 *
 * @param memory about the heap that a task may use
 */
public record SearchOptions(
    Scope scope, boolean ignoresSpace, boolean ignoresCase, IgnoredTexts ignored, long memory)
    implements Serializable {
  public static final SearchOptions DEFAULT =
      new SearchOptions(Scope.ANYWHERE, false, false, IgnoredTexts.NONE, 256 << 20);

  private static final long MIN_MEMORY = 1 << 20;

  /** Keeps the positions in a block, and in a verifying task, well within an int. */
  private static final long MAX_MEMORY = 1 << 30;

  public SearchOptions in(Scope other) {
    return new SearchOptions(other, ignoresSpace, ignoresCase, ignored, memory);
  }

  public SearchOptions reading(boolean ignoringSpace, boolean ignoringCase) {
    return new SearchOptions(scope, ignoringSpace, ignoringCase, ignored, memory);
  }

  public SearchOptions ignoring(Collection<String> texts, int minLength) {
    requireAtLeast(1, minLength, "minLength");
    return new SearchOptions(
        scope, ignoresSpace, ignoresCase, new IgnoredTexts(texts, minLength), memory);
  }

  public SearchOptions withMemory(long bytes) {
    requireAtLeast(MIN_MEMORY, bytes, "memory in bytes");
    return new SearchOptions(
        scope, ignoresSpace, ignoresCase, ignored, Math.min(bytes, MAX_MEMORY));
  }

  /** Returns a search for repeats of {@code k} code points, with hashes of its own. */
  public SearchSpec at(int k) {
    requireAtLeast(1, k, "k");
    return new SearchSpec(this, k, ThreadLocalRandom.current().nextLong(), -1);
  }

  Reading reading() {
    return new Reading(ignoresSpace, ignoresCase);
  }

  @Nullable Boilerplate boilerplate() {
    return ignored.prepare(reading());
  }

  private static void requireAtLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
  }
}
