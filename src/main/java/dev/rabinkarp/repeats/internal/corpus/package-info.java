/**
 * A private copy of the documents under study, for random access by position. It takes them from a
 * feed, and knows no index. Uses {@code job}, {@code spill}, the text helpers and the encoding of
 * an index's text.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.corpus;

import org.jspecify.annotations.NullMarked;
