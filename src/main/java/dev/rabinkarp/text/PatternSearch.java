package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Rabin-Karp search for any number of patterns: one window rolls over the text for each length that
 * a pattern has. The windows hold UTF-16 units, so the text needs no decoding; a match that would
 * split a surrogate pair is dropped.
 */
final class PatternSearch {
  private final String text;
  private final HashPolicy policy;
  private final List<Lane> lanes = new ArrayList<>();

  PatternSearch(String text, Collection<String> patterns, HashPolicy policy) {
    this.text = text;
    this.policy = policy;
    Map<Integer, List<Pattern>> byLength = new TreeMap<>();
    for (String pattern : new LinkedHashSet<>(patterns)) {
      if (pattern.length() <= text.length()) {
        byLength
            .computeIfAbsent(pattern.length(), n -> new ArrayList<>())
            .add(new Pattern(pattern));
      }
    }
    byLength.forEach((length, same) -> lanes.add(new Lane(length, same)));
  }

  /** Returns the first {@code limit} occurrences, by start and then by length. */
  List<Occurrence> find(int limit) {
    List<Occurrence> found = new ArrayList<>();
    for (int start = 0; start <= text.length(); start++) {
      for (int i = 0; i < lanes.size() && lanes.get(i).length <= text.length() - start; i++) {
        Pattern pattern = lanes.get(i).matchAt(start);
        if (pattern != null && isBoundary(start) && isBoundary(start + pattern.text.length())) {
          found.add(new Occurrence(pattern.text, start));
          if (found.size() == limit) {
            return found;
          }
        }
      }
    }
    return found;
  }

  private boolean isBoundary(int offset) {
    return offset == 0
        || offset == text.length()
        || !Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
  }

  private static final class Pattern {
    final String text;
    long fingerprint;
    @Nullable Pattern nextInSlot;

    // The last time that this pattern matched, that one had matched so many units earlier.
    @Nullable Pattern predecessor;
    int distance;

    Pattern(String text) {
      this.text = text;
    }
  }

  /** The patterns of one length. */
  private final class Lane {
    final int length;
    private final List<Pattern> patterns;
    private final int bits;
    private final @Nullable Pattern[] table;
    private RollingHash.@Nullable Window window;
    private @Nullable Pattern lastMatch;
    private int lastStart;

    Lane(int length, List<Pattern> patterns) {
      this.length = length;
      this.patterns = patterns;
      this.bits = Fingerprints.bitsFor(4L * patterns.size());
      this.table = new Pattern[1 << bits];
    }

    /** Must be called for each start in turn. */
    @Nullable Pattern matchAt(int start) {
      if (length == 0) {
        return patterns.get(0);
      }
      if (window == null) {
        window = rehash(start);
      }
      long fingerprint = window.push(text.charAt(start + length - 1));
      Pattern pattern = table[Fingerprints.slot(fingerprint, bits)];
      for (; pattern != null; pattern = pattern.nextInSlot) {
        if (pattern.fingerprint == fingerprint) {
          if (verify(pattern, start)) {
            return pattern;
          } else if (policy.collided()) {
            lanes.forEach(lane -> lane.window = null);
            return matchAt(start);
          }
        }
      }
      return null;
    }

    /** Fills the table, and returns a window that lacks the last unit of the gram at start. */
    private RollingHash.Window rehash(int start) {
      Arrays.fill(table, null);
      RollingHash.Window fresh = policy.hash().window(length);
      for (Pattern pattern : patterns) {
        for (int i = 0; i < length; i++) {
          pattern.fingerprint = fresh.push(pattern.text.charAt(i));
        }
        int slot = Fingerprints.slot(pattern.fingerprint, bits);
        pattern.nextInSlot = table[slot];
        table[slot] = pattern;
      }
      for (int i = 0; i < length - 1; i++) {
        fresh.push(text.charAt(start + i));
      }
      return fresh;
    }

    /**
     * Compares a pattern with the text. Where it overlaps the last match in a way that has been
     * seen before, only the rest is compared, which keeps periodic text linear.
     */
    private boolean verify(Pattern pattern, int start) {
      int distance = start - lastStart;
      boolean seen =
          lastMatch != null && pattern.predecessor == lastMatch && pattern.distance == distance;
      int known = seen ? Math.max(0, length - distance) : 0;
      if (!text.regionMatches(start + known, pattern.text, known, length - known)) {
        return false;
      }
      pattern.predecessor = lastMatch;
      pattern.distance = distance;
      lastMatch = pattern;
      lastStart = start;
      return true;
    }
  }
}
