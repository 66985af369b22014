package dev.rabinkarp.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.Test;

/** Runs on two executors that are processes, and kills one in the middle of the shuffles. */
public class ExecutorLossIT extends SparkTestCase {
  /** Those of the order check, the sort, the keys, the verdicts and then the text. */
  private static final int SHUFFLES = 5;

  private final Map<String, Process> executors = new ConcurrentHashMap<>();
  private final AtomicReference<Process> killed = new AtomicReference<>();
  private final AtomicInteger repeatedTasks = new AtomicInteger();

  @Test
  public void theAnswerSurvives() throws Exception {
    List<String> texts = new RandomCorpus(getRandom()).documents(300, 500);
    SparkSession session =
        SparkSession.builder()
            .config(conf(OwnExecutors.MASTER))
            .config("spark.locality.wait", "0")
            .config("spark.shuffle.io.retryWait", "1s")
            .getOrCreate();
    try {
      for (String id : List.of("1", "2")) {
        executors.put(id, OwnExecutors.start(session.sparkContext(), id, folder.newFolder()));
      }
      OwnExecutors.await(session.sparkContext(), executors.values());
      session.sparkContext().addSparkListener(new Killer());
      SparkRepeats repeats = new SparkRepeats(rows(session, texts), "text", "id");
      try (SparkCuts cuts = repeats.dedupe(30, CutRule.KEEP_FIRST.withMinLeft(0))) {
        List<List<Integer>> edges =
            NaiveCuts.of(texts, List.of(), 30, Scope.ANYWHERE, CutRule.Keep.FIRST);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
          expected.add(NaiveCuts.apply(texts.get(i), edges.get(i)));
        }
        assertEquals(
            expected, cuts.apply().collectAsList().stream().map(row -> row.getString(1)).toList());
        assertEquals(texts.size(), cuts.totals().documents());
      }
      OwnExecutors.awaitListeners(session.sparkContext());
      assertFalse(killed.get().isAlive());
      assertTrue("no work was lost", repeatedTasks.get() > 0);
    } finally {
      session.stop();
      for (Process executor : executors.values()) {
        executor.destroyForcibly().waitFor();
      }
    }
  }

  /** Kills the first executor that has written its part of the shuffle of text. */
  private final class Killer extends SparkListener {
    private final Set<Integer> stages = ConcurrentHashMap.newKeySet();
    private final Set<List<Integer>> tasks = ConcurrentHashMap.newKeySet();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (!end.taskType().equals("ShuffleMapTask") || !end.taskInfo().successful()) {
        return;
      }
      stages.add(end.stageId());
      if (!tasks.add(List.of(end.stageId(), end.taskInfo().partitionId()))) {
        repeatedTasks.incrementAndGet();
      }
      Process executor = executors.get(end.taskInfo().executorId());
      if (stages.size() == SHUFFLES && killed.compareAndSet(null, executor)) {
        executor.destroyForcibly().onExit().join();
      }
    }
  }
}
