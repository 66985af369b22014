package dev.rabinkarp.spark;

import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.TaskSet;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster of the executors that a test starts as processes. They are those of {@code
 * local-cluster}, without its master and workers, whose web pages no setting turns off.
 */
public final class OwnExecutors implements ExternalClusterManager {
  static final String MASTER = "own-executors";

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context) {
      /** Whatever a listener does about one stage, it has done before the next starts. */
      @Override
      public void submitTasks(TaskSet tasks) {
        awaitListeners(context);
        super.submitTasks(tasks);
      }
    };
  }

  static void awaitListeners(SparkContext context) {
    try {
      context.listenerBus().waitUntilEmpty(TimeUnit.MINUTES.toMillis(5));
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new CoarseGrainedSchedulerBackend((TaskSchedulerImpl) scheduler, context.env().rpcEnv());
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }

  /** Waits until the executors have registered. */
  static void await(SparkContext context, Collection<Process> executors)
      throws InterruptedException {
    // The driver counts as one.
    while (context.getExecutorMemoryStatus().size() <= executors.size()) {
      assertTrue("an executor did not start", executors.stream().allMatch(Process::isAlive));
      Thread.sleep(100);
    }
  }

  /** Starts an executor with this JVM's options. It ends by itself if the driver does. */
  static Process start(SparkContext context, String id, File folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "org.apache.spark.executor.CoarseGrainedExecutorBackend",
            "--driver-url",
            "spark://CoarseGrainedScheduler@" + context.env().rpcEnv().address().hostPort(),
            "--executor-id",
            id,
            "--app-id",
            context.applicationId(),
            "--hostname",
            "127.0.0.1",
            "--bind-address",
            "127.0.0.1",
            "--cores",
            "1"));
    return new ProcessBuilder(command)
        .directory(folder)
        .redirectErrorStream(true)
        .redirectOutput(new File(folder, "log"))
        .start();
  }
}
