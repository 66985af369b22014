/** From the ranges that the search found to the cuts in the original text, and their totals. */
@NullMarked
package dev.rabinkarp.spark.internal.cut;

import org.jspecify.annotations.NullMarked;
