package dev.rabinkarp.bench.family;

import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * Aho-Corasick for ASCII, as a peer where a double-array trie takes many minutes to build. States
 * are numbered depth first, so a path without branches is read straight through memory. A state
 * with several children has a row with a slot for each character.
 */
final class AsciiAhoCorasick {
  private static final int ALPHABET = 128;

  // A state takes four ints. It is known by the index of the first, and the root is 0.
  private static final int LABEL = 0; // of the edge to the next state, if that is a child
  private static final int ROW = 1; // of its other children, or 0
  private static final int FALLBACK = 2;
  private static final int ACCEPTS = 3;
  private static final int INTS = 4;

  private int[] states = new int[INTS];
  private int[] rows = new int[ALPHABET];

  /** Takes patterns of the characters 1 to 127, none of them empty. */
  AsciiAhoCorasick(List<String> patterns) {
    int last = 0;
    int lastRow = 0;
    for (String pattern : patterns.stream().sorted().toList()) {
      int state = 0;
      for (int i = 0; i < pattern.length(); i++) {
        char c = pattern.charAt(i);
        if (child(state, c) == 0) {
          if (state == last) {
            states[state + LABEL] = c;
          } else {
            if (states[state + ROW] == 0) {
              lastRow += ALPHABET;
              rows = ArrayUtil.grow(rows, lastRow + ALPHABET);
              states[state + ROW] = lastRow;
            }
            rows[states[state + ROW] + c] = last + INTS;
          }
          last += INTS;
          states = ArrayUtil.grow(states, last + INTS);
        }
        state = child(state, c);
      }
      states[state + ACCEPTS] = 1;
    }
    states = Arrays.copyOf(states, last + INTS);
    link();
  }

  /** Sets the fallbacks, breadth first. */
  private void link() {
    int[] queue = new int[states.length / INTS];
    for (int head = 0, tail = 1; head < tail; head++) {
      int state = queue[head];
      boolean branches = states[state + ROW] != 0;
      int first = branches ? 1 : Math.max(1, states[state + LABEL]);
      for (int c = first; c <= (branches ? ALPHABET - 1 : first); c++) {
        int child = child(state, c);
        if (child != 0) {
          int fallback = state == 0 ? 0 : step(states[state + FALLBACK], c);
          states[child + FALLBACK] = fallback;
          states[child + ACCEPTS] |= states[fallback + ACCEPTS];
          queue[tail++] = child;
        }
      }
    }
  }

  private int child(int state, int c) {
    return states[state + LABEL] == c ? state + INTS : rows[states[state + ROW] + c];
  }

  private int step(int from, int c) {
    for (int state = from; ; state = states[state + FALLBACK]) {
      int child = child(state, c);
      if (child != 0 || state == 0) {
        return child;
      }
    }
  }

  /** Returns whether a text of the characters 1 to 127 contains a pattern. */
  boolean matches(String text) {
    int state = 0;
    for (int i = 0; i < text.length() && states[state + ACCEPTS] == 0; i++) {
      state = step(state, text.charAt(i));
    }
    return states[state + ACCEPTS] != 0;
  }
}
