package dev.rabinkarp.repeats;

/**
 * How much of the text lies in a k-gram that repeats.
 *
 * @param documents the documents read: those that are live, pass the filter and have the field
 * @param characters the code points in their values, ignored boilerplate included
 * @param covered the code points that lie in a repeated k-gram
 */
public record Coverage(int documents, long characters, long covered) {}
