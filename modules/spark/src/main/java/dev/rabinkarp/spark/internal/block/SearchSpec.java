package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.count.SpanCutter;
import java.io.Serializable;

/**
 * What all tasks of one search agree on. All sizes follow from the memory.
 *
 * @param seed chooses the hashes, which changes no answer
 * @param hashMask the bits of each hash that count; tests clear them to force collisions
 */
public record SearchSpec(SearchOptions options, int k, long seed, long hashMask)
    implements Serializable {
  /** About what a span costs a task, apart from its text. */
  private static final int SPAN_BYTES = 32;

  Scope scope() {
    return options.scope();
  }

  long memory() {
    return options.memory();
  }

  /** Returns the window of a round of cutting. At 1, a key depends on the whole k-gram. */
  int window(int round) {
    return Math.max(1, SpanCutter.usualWindow(k) >> (2 * round));
  }

  /** Returns the bytes of text in a block, which are fewer if they make many spans. */
  int blockBytes() {
    return (int) Math.max(Long.BYTES, memory() / 16 * Math.min(window(0), 32) / 32);
  }

  /** Returns how many keys one task should count. */
  public long keysPerTask() {
    return Math.max(1, memory() / SPAN_BYTES);
  }

  /** Returns how many removed characters one task should group. A cut costs some 100 bytes more. */
  public long removedPerTask() {
    return Math.max(1, memory() / 4 * k / (k + 100L));
  }

  /** Returns how many spans one task should verify. */
  public long spansPerTask() {
    return Math.max(1, memory() / 4 / (SPAN_BYTES + (long) k + window(0) / 2));
  }

  /** Returns how many spans a key may have beyond one in each block, without being hot. */
  int hotSpans(int round) {
    return window(round) == 1 ? Integer.MAX_VALUE : (int) Math.max(1, spansPerTask() / 8);
  }
}
