package dev.rabinkarp.soak;

import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import org.apache.lucene.util.Version;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;

/** Runs {@link TestHistories} on new seeds until this process has had its CPU time. */
public final class Soak {
  /** The exit status if a history failed. The JVM's own failures have 1. */
  private static final int FAILED = 3;

  private Soak() {}

  /** Takes the seconds of CPU, and how many rounds may fail before it stops. */
  public static void main(String[] args) {
    Duration wanted = Duration.ofSeconds(Long.parseLong(args[0]));
    int maxFailures = Integer.parseInt(args[1]);
    Random seeds = new Random();
    int failures = 0;
    do {
      String seed = Long.toHexString(seeds.nextLong()).toUpperCase(Locale.ROOT);
      System.setProperty("tests.seed", seed);
      for (Failure failure : new JUnitCore().run(TestHistories.class).getFailures()) {
        System.out.println("FAILED with seed " + seed + ": " + failure.getTrace());
        failures++;
      }
    } while (failures < maxFailures && cpuTime().compareTo(wanted) < 0);
    System.out.println(Tally.report());
    System.out.printf(
        Locale.ROOT,
        "%d failures in %d s of CPU, on Lucene %s%n",
        failures,
        cpuTime().toSeconds(),
        Version.LATEST);
    System.exit(failures == 0 ? 0 : FAILED);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
