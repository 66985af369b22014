/** The commands of the job, with the options and summaries of the one-machine commands. */
@NullMarked
package dev.rabinkarp.spark.internal.job;

import org.jspecify.annotations.NullMarked;
