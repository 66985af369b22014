/**
 * The commands of the job, with the options and summaries of the one-machine commands. May use
 * {@code block}, {@code cut}, {@code flow} and {@code file}.
 */
@NullMarked
package dev.rabinkarp.spark.internal.job;

import org.jspecify.annotations.NullMarked;
