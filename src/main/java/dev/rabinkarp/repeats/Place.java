package dev.rabinkarp.repeats;

/**
 * A range of one document's text. Offsets count UTF-16 units, and one unit between two values.
 *
 * @param doc the document's id in the top-level reader, or its number in a {@link DocumentSource}
 * @param start the first offset in the range
 * @param end the first offset after the range
 */
public record Place(int doc, int start, int end) {}
