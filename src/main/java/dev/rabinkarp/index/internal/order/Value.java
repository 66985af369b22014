package dev.rabinkarp.index.internal.order;

/**
 * One value of one document while it is sorted: where it is in the document's text, and its start.
 *
 * @param number its place among all values, by document and then in order
 * @param key its first bytes, which settle most comparisons without the text
 */
@SuppressWarnings("ArrayRecordComponent") // never compared as a record
record Value(long number, int doc, int offset, int length, byte[] key) {}
