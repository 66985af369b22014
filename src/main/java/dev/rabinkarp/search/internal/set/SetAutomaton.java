package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Aho-Corasick over the reversed keys of a {@link LiteralSet}: read backwards, a text tells at each
 * place the longest string that starts there. It is slower and far larger than a {@link
 * WindowTable}, but linear on any text. Immutable.
 */
final class SetAutomaton {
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
    int capacity = Math.toIntExact(set.totalLength + 1);
    labels = new byte[capacity];
    firstChild = new int[capacity];
    childCount = new short[capacity];
    fallback = new int[capacity];
    longest = new int[capacity];
    longest[ROOT] = LiteralSet.NONE;
    byte[][] keys = set.keys;
    int[] ids =
        IntStream.range(set.hasEmpty() ? 1 : 0, set.size())
            .boxed()
            .sorted((a, b) -> compareBackwards(keys[a], keys[b]))
            .mapToInt(id -> id)
            .toArray();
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

  private static int compareBackwards(byte[] a, byte[] b) {
    for (int i = 1; i <= a.length && i <= b.length; i++) {
      if (a[a.length - i] != b[b.length - i]) {
        return a[a.length - i] - b[b.length - i];
      }
    }
    return a.length - b.length;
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
}
