/** The Spark job beside the one-machine command. */
@NullMarked
package dev.rabinkarp.bench.spark;

import org.jspecify.annotations.NullMarked;
