/**
 * Repeats and de-duplication on Apache Spark, exact across the whole corpus. Start at {@link
 * dev.rabinkarp.spark.SparkRepeats}. {@link dev.rabinkarp.spark.SparkMain} is the job for {@code
 * spark-submit}. The packages under {@code internal} may change in any release.
 */
@NullMarked
package dev.rabinkarp.spark;

import org.jspecify.annotations.NullMarked;
