/**
 * The steps of the search as RDDs, and Datasets as its input and output. May use {@code block} and
 * {@code cut}.
 */
@NullMarked
package dev.rabinkarp.spark.internal.flow;

import org.jspecify.annotations.NullMarked;
