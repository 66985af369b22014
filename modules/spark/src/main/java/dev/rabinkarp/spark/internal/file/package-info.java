/**
 * The job's input and output: JSON Lines and Parquet, on any file system that Hadoop reads. May use
 * {@code block}, {@code cut} and {@code flow}.
 */
@NullMarked
package dev.rabinkarp.spark.internal.file;

import org.jspecify.annotations.NullMarked;
