package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds patterns, repeats and shared passages in strings. Every result is verified against the
 * text, and periodic text takes near-linear time like any other.
 *
 * <p>An instance holds a hash and counts its collisions. It is cheap to make, and belongs to one
 * thread at a time.
 */
public final class RabinKarp {
  private final HashPolicy policy;

  /** Creates an {@linkplain #adaptive adaptive} instance that starts with a random hash. */
  public RabinKarp() {
    this(RollingHash.random(), true);
  }

  private RabinKarp(RollingHash hash, boolean adaptive) {
    this.policy = new HashPolicy(Objects.requireNonNull(hash, "hash"), adaptive);
  }

  /**
   * {@return an instance that keeps its hash} A weak one can make it take quadratic time.
   *
   * @param hash the hash to use
   */
  public static RabinKarp fixed(RollingHash hash) {
    return new RabinKarp(hash, false);
  }

  /**
   * {@return an instance that strengthens its hash whenever verification has rejected another 32
   * candidates, in the middle of a call too} It adds a second hash, then a third, and then moves to
   * {@link RollingHash#LARGE_PRIME} and fresh random bases.
   *
   * @param hash the hash to start with
   */
  public static RabinKarp adaptive(RollingHash hash) {
    return new RabinKarp(hash, true);
  }

  /** {@return the hash now in use} */
  public RollingHash hash() {
    return policy.hash();
  }

  /** {@return how many candidates verification has rejected, over all calls} */
  public long collisions() {
    return policy.collisions();
  }

  /**
   * {@return the leftmost occurrence of a pattern}
   *
   * @param text the text to search
   * @param pattern the string to find
   */
  public Optional<Span> findFirst(CharSequence text, String pattern) {
    return findFirst(text, List.of(pattern)).map(RabinKarp::span);
  }

  /**
   * {@return all occurrences of a pattern from left to right, overlapping ones too} The empty
   * pattern occurs before each character and at the end.
   *
   * @param text the text to search
   * @param pattern the string to find
   */
  public List<Span> findAll(CharSequence text, String pattern) {
    return findAll(text, List.of(pattern)).stream().map(RabinKarp::span).toList();
  }

  /**
   * {@return the leftmost occurrence of any of some patterns; the shortest, if several are}
   *
   * @param text the text to search
   * @param patterns the strings to find
   */
  public Optional<Occurrence> findFirst(CharSequence text, Collection<String> patterns) {
    return new PatternSearch(text.toString(), patterns, policy).find(1).stream().findFirst();
  }

  /**
   * {@return all occurrences of some patterns, by start and then by length} A pattern that is given
   * twice counts once. The time grows with the number of different lengths, not of patterns.
   *
   * @param text the text to search
   * @param patterns the strings to find
   */
  public List<Occurrence> findAll(CharSequence text, Collection<String> patterns) {
    return List.copyOf(
        new PatternSearch(text.toString(), patterns, policy).find(Integer.MAX_VALUE));
  }

  private static Span span(Occurrence occurrence) {
    return new Span(occurrence.start(), occurrence.end());
  }

  /**
   * {@return the first string of {@code k} characters that a reader meets for the second time}
   *
   * @param text the text to search
   * @param k the length in code points
   * @throws IllegalArgumentException if {@code k} is less than 1
   */
  public Optional<Repeat> firstDuplicate(CharSequence text, int k) {
    Grams grams = grams(text.toString());
    int[] starts = grams.nominate(grams.text.gramStarts(CodePoints.checkLength(k)), k);
    int[] leaders = grams.leaders(starts, k);
    for (int i = 0; i < starts.length; i++) {
      int leader = leaders[i];
      if (leader != i) {
        return Optional.of(repeat(grams.text, Grams.select(starts, j -> leaders[j] == leader), k));
      }
    }
    return Optional.empty();
  }

  /**
   * {@return every string of {@code k} characters that occurs twice or more, by first place}
   *
   * @param text the text to search
   * @param k the length in code points
   * @throws IllegalArgumentException if {@code k} is less than 1
   */
  public List<Repeat> repeatedGrams(CharSequence text, int k) {
    Grams grams = grams(text.toString());
    int[] starts = grams.nominate(grams.text.gramStarts(CodePoints.checkLength(k)), k);
    int[] leaders = grams.leaders(starts, k);
    int[] next = new int[starts.length]; // chains each group from its leader; 0 ends it
    for (int i = starts.length - 1; i > 0; i--) {
      if (leaders[i] != i) {
        next[i] = next[leaders[i]];
        next[leaders[i]] = i;
      }
    }
    List<Repeat> repeats = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      if (leaders[i] == i && next[i] != 0) {
        List<Span> places = new ArrayList<>();
        places.add(grams.text.span(starts[i], k));
        for (int member = next[i]; member != 0; member = next[member]) {
          places.add(grams.text.span(starts[member], k));
        }
        repeats.add(new Repeat(grams.text.text(0), k, places));
      }
    }
    return List.copyOf(repeats);
  }

  /**
   * {@return the longest string that occurs twice or more, or the leftmost of them} Its occurrences
   * may overlap.
   *
   * @param text the text to search
   */
  public Optional<Repeat> longestRepeat(CharSequence text) {
    Grams grams = grams(text.toString());
    LongestMatch match = new LongestMatch(grams);
    return match.length() == 0
        ? Optional.empty()
        : Optional.of(repeat(grams.text, match.places(), match.length()));
  }

  /**
   * {@return the longest string that two texts have in common, with all its places in both} Of
   * several, it is the one that comes first in the first text.
   *
   * @param first one text
   * @param second the other text
   */
  public Optional<SharedPassage> longestCommonSubstring(CharSequence first, CharSequence second) {
    Grams grams = grams(first.toString(), second.toString());
    LongestMatch match = new LongestMatch(grams);
    if (match.length() == 0) {
      return Optional.empty();
    }
    List<Span> places = spans(grams.text, match.places(), match.length());
    int split = CodePoints.countBelow(match.places(), grams.text.start(1));
    return Optional.of(
        new SharedPassage(
            grams.text.text(0),
            match.length(),
            places.subList(0, split),
            places.subList(split, places.size())));
  }

  /**
   * {@return the passages of {@code k} or more characters that two texts share, longest first}
   *
   * <p>A passage lists each of its places that lies inside no longer shared string. If a text has
   * no such place, the passage lists its first occurrence there; if neither has, it is left out. So
   * the places cover exactly the characters that lie in a shared k-gram, and their number is linear
   * in the length of the texts.
   *
   * @param first one text
   * @param second the other text
   * @param k the least length of a passage, in code points
   * @throws IllegalArgumentException if {@code k} is less than 1
   */
  public List<SharedPassage> sharedPassages(CharSequence first, CharSequence second, int k) {
    CodePoints.checkLength(k);
    return List.copyOf(PassageFinder.find(grams(first.toString(), second.toString()), k));
  }

  private Grams grams(String... texts) {
    return new Grams(new CodePoints(texts), policy);
  }

  private static Repeat repeat(CodePoints text, int[] starts, int length) {
    return new Repeat(text.text(0), length, spans(text, starts, length));
  }

  private static List<Span> spans(CodePoints text, int[] starts, int length) {
    return Arrays.stream(starts).mapToObj(start -> text.span(start, length)).toList();
  }
}
