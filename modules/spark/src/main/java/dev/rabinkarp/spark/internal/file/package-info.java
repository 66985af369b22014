/** The job's input and output: JSON Lines and Parquet, on any file system that Hadoop reads. */
@NullMarked
package dev.rabinkarp.spark.internal.file;

import org.jspecify.annotations.NullMarked;
