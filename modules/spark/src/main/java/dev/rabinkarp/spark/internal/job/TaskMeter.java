package dev.rabinkarp.spark.internal.job;

import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Adds up Spark's own measures of all tasks, those that were run again included. */
final class TaskMeter extends SparkListener {
  final AtomicLong shuffledBytes = new AtomicLong();
  final AtomicLong millis = new AtomicLong();
  final AtomicLong longestMillis = new AtomicLong();

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    TaskMetrics metrics = end.taskMetrics();
    if (metrics != null) {
      shuffledBytes.addAndGet(metrics.shuffleWriteMetrics().bytesWritten());
      millis.addAndGet(metrics.executorRunTime());
      longestMillis.accumulateAndGet(metrics.executorRunTime(), Math::max);
    }
  }
}
