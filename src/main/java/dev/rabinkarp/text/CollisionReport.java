package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Which different strings share a fingerprint under some hash, beside what chance alone would give.
 * Far more pairs than {@link #expectedPairs()} show a hash that does not suit the text.
 */
public final class CollisionReport {
  private static final int STRINGS_PER_EXAMPLE = 8;

  private final RollingHash hash;
  private final int strings;
  private final int fingerprints;
  private final int collidingFingerprints;
  private final long observedPairs;
  private final List<Collision> examples;

  /**
   * Different strings with one fingerprint.
   *
   * @param fingerprint the fingerprint
   * @param count how many strings have it
   * @param strings the first eight of them
   */
  public record Collision(long fingerprint, int count, List<String> strings) {
    /**
     * Copies the strings.
     *
     * @param fingerprint the fingerprint
     * @param count how many strings have it
     * @param strings the first eight of them
     */
    public Collision {
      strings = List.copyOf(strings);
    }
  }

  private CollisionReport(
      RollingHash hash, long[] values, IntFunction<String> string, int maxExamples) {
    if (maxExamples < 0) {
      throw new IllegalArgumentException(
          "the number of examples must be 0 or more, not " + maxExamples);
    }
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    Map<Long, Integer> counts = new LinkedHashMap<>();
    int distinct = 0;
    int colliding = 0;
    long pairs = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      distinct++;
      pairs += pairs(to - from);
      if (to - from > 1 && colliding++ < maxExamples) {
        counts.put(sorted[from], to - from);
      }
    }
    this.hash = hash;
    this.strings = values.length;
    this.fingerprints = distinct;
    this.collidingFingerprints = colliding;
    this.observedPairs = pairs;
    this.examples = examples(counts, values, string);
  }

  private static List<Collision> examples(
      Map<Long, Integer> counts, long[] values, IntFunction<String> string) {
    Map<Long, List<String>> members = new LinkedHashMap<>();
    counts.keySet().forEach(fingerprint -> members.put(fingerprint, new ArrayList<>()));
    for (int i = 0; i < values.length && !members.isEmpty(); i++) {
      List<String> same = members.get(values[i]);
      if (same != null && same.size() < STRINGS_PER_EXAMPLE) {
        same.add(string.apply(i));
      }
    }
    List<Collision> result = new ArrayList<>();
    counts.forEach(
        (value, count) ->
            result.add(new Collision(value, count, members.getOrDefault(value, List.of()))));
    return List.copyOf(result);
  }

  /**
   * Reports on whole strings, with up to {@code maxExamples} examples. Equal strings count once.
   *
   * @param hash the hash to examine
   * @param strings the strings to hash
   * @param maxExamples how many collisions to list
   * @return the report
   * @throws IllegalArgumentException if {@code maxExamples} is negative
   */
  public static CollisionReport ofStrings(
      RollingHash hash, Collection<String> strings, int maxExamples) {
    List<String> distinct = List.copyOf(new LinkedHashSet<>(strings));
    long[] values = distinct.stream().mapToLong(hash::fingerprint).toArray();
    return new CollisionReport(hash, values, distinct::get, maxExamples);
  }

  /**
   * Reports on the distinct substrings of {@code k} characters of some texts, with up to {@code
   * maxExamples} examples.
   *
   * @param hash the hash to examine
   * @param texts the texts to cut the substrings from
   * @param k their length in code points
   * @param maxExamples how many collisions to list
   * @return the report
   * @throws IllegalArgumentException if {@code k} is less than 1, or {@code maxExamples} is
   *     negative
   */
  public static CollisionReport ofGrams(
      RollingHash hash, Collection<String> texts, int k, int maxExamples) {
    CodePoints.checkLength(k);
    CodePoints text =
        new CodePoints(texts.isEmpty() ? new String[] {""} : texts.toArray(String[]::new));
    int[] starts = text.gramStarts(k);
    int[] leaders = new Grams(text, new HashPolicy(RollingHash.random(), true)).leaders(starts, k);
    int[] distinct = Grams.select(starts, i -> leaders[i] == i);
    long[] values = new PrefixHashes(hash, text).fingerprints(distinct, k);
    return new CollisionReport(
        hash, values, i -> new String(text.symbols, distinct[i], k), maxExamples);
  }

  private static long pairs(long count) {
    return count * (count - 1) / 2;
  }

  /** {@return the hash that was examined} */
  public RollingHash hash() {
    return hash;
  }

  /** {@return the number of different strings} */
  public int strings() {
    return strings;
  }

  /** {@return the number of different fingerprints that they have} */
  public int fingerprints() {
    return fingerprints;
  }

  /** {@return the number of fingerprints that belong to more than one string} */
  public int collidingFingerprints() {
    return collidingFingerprints;
  }

  /** {@return the number of pairs of different strings with one fingerprint} */
  public long observedPairs() {
    return observedPairs;
  }

  /**
   * {@return the birthday estimate of {@link #observedPairs()}: n(n − 1) / 2 pairs, over the number
   * of possible fingerprints}
   */
  public double expectedPairs() {
    return (double) pairs(strings)
        / Math.min(Math.pow((double) hash.modulus(), hash.hashes()), 0x1p64);
  }

  /**
   * {@return some of the {@link #collidingFingerprints()}, in ascending order, with their strings}
   */
  public List<Collision> examples() {
    return examples;
  }

  @Override
  public String toString() {
    return strings
        + " strings under "
        + hash
        + ": "
        + observedPairs
        + " colliding pairs, "
        + expectedPairs()
        + " expected";
  }
}
