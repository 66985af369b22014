/** The steps of the search as RDDs, and Datasets as its input and output. */
@NullMarked
package dev.rabinkarp.spark.internal.flow;

import org.jspecify.annotations.NullMarked;
