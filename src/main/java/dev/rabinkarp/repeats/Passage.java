package dev.rabinkarp.repeats;

import java.util.List;

/**
 * A repeated string with its places, at least one of which lies inside no longer repeated string.
 *
 * @param text the string, as its first place has it
 * @param length its length in code points, as it is read
 * @param count the number of its places, which may overlap
 * @param places the places by document and offset: all of them, or the first ones if {@link
 *     Repeats#withMaxPlaces} allows fewer than {@code count}
 */
public record Passage(String text, int length, long count, List<Place> places) {}
