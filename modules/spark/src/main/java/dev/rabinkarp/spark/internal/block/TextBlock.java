package dev.rabinkarp.spark.internal.block;

import java.util.Arrays;

/**
 * A bounded stretch of a partition's text as it is read, with a boundary after each document. A
 * document may run on into later blocks.
 *
 * @param reference whether it is of the corpus that the other is compared against
 * @param base the bytes that the partition's earlier blocks own
 * @param firstDocument the number, in the partition, of the document in which it starts
 * @param text the bytes it owns, then those that its last k-grams need of the next block
 * @param ends where the boundary after each document lies
 * @param checksums for each of those documents, that of its original text
 */
@SuppressWarnings("ArrayRecordComponent")
record TextBlock(
    long id,
    boolean reference,
    long base,
    long firstDocument,
    byte[] text,
    int owned,
    int[] ends,
    int[] checksums) {
  /** Returns how many documents end in this block before a position. */
  int documentAt(int position) {
    int found = Arrays.binarySearch(ends, position);
    return found < 0 ? ~found : found;
  }
}
