package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Aho-Corasick over the reversed keys of a {@link LiteralSet}: read backwards, a text tells at each
 * place the longest string that starts there. It is slower and far larger than a {@link
 * WindowTable}, but linear on any text. Immutable.
 */
final class SetAutomaton implements Accountable {
  private static final int ROOT = 0;
  private static final int WORK_PER_STEP = 20;

  /** By state, in breadth-first order, which makes a state's children neighbours. */
  private final byte[] labels;

  private final int[] firstChild;
  private final short[] childCount;
  private final int[] fallback;
  private final int[] longest;
  private int states = 1;

  SetAutomaton(LiteralSet set, WorkMeter meter) throws IOException {
    byte[][] keys = set.keys;
    int[] ids = sortedBackwards(set, meter);
    int capacity = 1;
    for (int i = 0; i < ids.length; i++) {
      capacity += keys[ids[i]].length - (i == 0 ? 0 : commonSuffix(keys[ids[i - 1]], keys[ids[i]]));
      meter.spend(keys[ids[i]].length);
    }
    labels = new byte[capacity];
    firstChild = new int[capacity];
    childCount = new short[capacity];
    fallback = new int[capacity];
    longest = new int[capacity];
    longest[ROOT] = LiteralSet.NONE;
    int[] reached = new int[ids.length];
    for (int depth = 1, unfinished = ids.length; unfinished > 0; depth++) {
      int kept = 0;
      for (int i = 0; i < unfinished; i++) {
        meter.spend(WORK_PER_STEP);
        byte[] key = keys[ids[i]];
        int state = extend(reached[i], key[key.length - depth]);
        if (key.length == depth) {
          longest[state] = ids[i];
        } else {
          ids[kept] = ids[i];
          reached[kept++] = state;
        }
      }
      unfinished = kept;
    }
  }

  /** Returns the strings but the empty one, in the order of their reversed keys. */
  private static int[] sortedBackwards(LiteralSet set, WorkMeter meter) throws IOException {
    try {
      return IntStream.range(set.hasEmpty() ? 1 : 0, set.size())
          .boxed()
          .sorted((a, b) -> compareBackwards(set.keys[a], set.keys[b], meter))
          .mapToInt(id -> id)
          .toArray();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static int compareBackwards(byte[] a, byte[] b, WorkMeter meter) {
    int same = commonSuffix(a, b);
    try {
      meter.spend(WORK_PER_STEP + same);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return same == Math.min(a.length, b.length)
        ? a.length - b.length
        : a[a.length - 1 - same] - b[b.length - 1 - same];
  }

  private static int commonSuffix(byte[] a, byte[] b) {
    int same = 0;
    while (same < Math.min(a.length, b.length)
        && a[a.length - 1 - same] == b[b.length - 1 - same]) {
      same++;
    }
    return same;
  }

  /** Returns the child of {@code parent}, which is either the newest state or a new one. */
  private int extend(int parent, byte label) {
    if (childCount[parent] > 0 && labels[states - 1] == label) {
      return states - 1;
    }
    int state = states++;
    labels[state] = label;
    fallback[state] = parent == ROOT ? ROOT : step(fallback[parent], label);
    longest[state] = longest[fallback[state]];
    if (childCount[parent]++ == 0) {
      firstChild[parent] = state;
    }
    return state;
  }

  private int step(int from, byte label) {
    for (int state = from; ; state = fallback[state]) {
      int first = firstChild[state];
      int child = Arrays.binarySearch(labels, first, first + childCount[state], label);
      if (child >= 0 || state == ROOT) {
        return Math.max(ROOT, child);
      }
    }
  }

  /** Sets {@code found[i]} to the longest string at {@code from + i} that ends by {@code to}. */
  void findAll(byte[] text, int from, int to, int[] found, WorkMeter meter) throws IOException {
    int state = ROOT;
    for (int at = to - 1; at >= from; at--) {
      meter.spend(WORK_PER_STEP);
      state = step(state, text[at]);
      found[at - from] = longest[state];
    }
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(labels)
        + RamUsageEstimator.sizeOf(childCount)
        + 3 * RamUsageEstimator.sizeOf(firstChild);
  }
}
