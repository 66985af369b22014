/**
 * From the ranges that the search found to the cuts in the original text, and their totals. May use
 * {@code block} and the library.
 */
@NullMarked
package dev.rabinkarp.spark.internal.cut;

import org.jspecify.annotations.NullMarked;
