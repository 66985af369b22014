package dev.rabinkarp.spark.internal.block;

/**
 * What the search found in one document. Ranges are starts and ends in turn, count the code points
 * of the text as it is read, and neither overlap nor touch.
 *
 * @param checksum that of the text which was searched
 * @param repeated the ranges that repeated k-grams cover
 * @param later the ranges that later copies cover
 */
@SuppressWarnings("ArrayRecordComponent")
public record MarkedText(int checksum, int[] repeated, int[] later) {}
