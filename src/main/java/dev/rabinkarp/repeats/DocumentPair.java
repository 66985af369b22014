package dev.rabinkarp.repeats;

/**
 * Two documents that share text.
 *
 * @param first the earlier one, with its text that lies in k-grams which the later one holds
 * @param second the later one, with its text that lies in k-grams which the earlier one holds
 */
public record DocumentPair(DocumentCoverage first, DocumentCoverage second) {}
