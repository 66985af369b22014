package dev.rabinkarp.repeats;

import java.util.List;

/**
 * How much of one document lies in a k-gram that repeats.
 *
 * @param doc the document's id in the top-level reader, or its number in a {@link DocumentSource}
 * @param characters the code points in its values, ignored boilerplate included
 * @param covered the code points in {@code ranges}
 * @param ranges the covered text, in order; ranges neither overlap nor touch, and a range need not
 *     occur twice as a whole
 */
public record DocumentCoverage(int doc, int characters, int covered, List<Place> ranges) {}
