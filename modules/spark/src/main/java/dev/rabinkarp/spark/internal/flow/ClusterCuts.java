package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.spark.internal.block.ChangedInput;
import dev.rabinkarp.spark.internal.block.Letter;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.cut.CostlyText;
import dev.rabinkarp.spark.internal.cut.CutBatch;
import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.cut.RecordText;
import dev.rabinkarp.spark.internal.cut.TextCuts;
import dev.rabinkarp.spark.internal.cut.TextCutter;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The cuts of a corpus, stored beside its partitions.
 *
 * @param <R> the kind of record
 */
public final class ClusterCuts<R> implements AutoCloseable {
  /** Makes the output for a record. */
  public interface Editor<R, T> extends Serializable {
    T edit(R record, TextCuts cuts) throws IOException;
  }

  /** Throws if a task must not go on. */
  public interface TaskCheck extends Serializable {
    void run();
  }

  private final RecordSet<R> corpus;
  private final JavaRDD<byte[]> batches;
  private final CutTally tally;
  private final long removedPerTask;

  /** Runs the search. */
  public ClusterCuts(
      RecordSet<R> corpus, @Nullable RecordSet<?> reference, SearchSpec spec, CutRule rule) {
    this.corpus = corpus;
    this.removedPerTask = spec.removedPerTask();
    RecordText<R> text = corpus.text();
    TextCutter cutter = TextCutter.of(rule, spec.options().ignoresSpace());
    try (ClusterSearch search = new ClusterSearch(spec)) {
      this.batches =
          Packed.store(
              corpus
                  .records()
                  .zipPartitions(
                      search.find(corpus, reference),
                      (records, marks) ->
                          Lazily.generate(
                              () -> records.hasNext() || marks.hasNext(),
                              () -> CutBatch.pack(records, text, marks, cutter))));
      this.tally = batches.map(CutBatch::tally).fold(new CutTally(), CutTally::add);
    }
  }

  private ClusterCuts(ClusterCuts<R> cuts, JavaRDD<byte[]> batches) {
    this.corpus = cuts.corpus;
    this.batches = batches;
    this.tally = cuts.tally;
    this.removedPerTask = cuts.removedPerTask;
  }

  /** Returns a view, not to be closed, whose every task first runs a check. */
  public ClusterCuts<R> checking(TaskCheck check) {
    return new ClusterCuts<>(
        this,
        batches.mapPartitions(
            local -> {
              check.run();
              return local;
            }));
  }

  public CutTally tally() {
    return tally;
  }

  /** Returns the texts whose cuts remove the most. */
  public List<CostlyText> costliest(int limit) {
    // Spark makes room for as many as it is asked for.
    int most = (int) Math.min(limit, tally.removed);
    if (most == 0) {
      return List.of();
    }
    int tasks = Packed.tasks(batches, tally.removed, removedPerTask);
    JavaRDD<Letter> texts =
        batches
            .mapPartitionsWithIndex(
                (partition, local) -> {
                  int[] next = {0};
                  return Lazily.map(
                      local,
                      batch -> CostlyText.send(batch, Letter.blockId(partition, next[0]++), tasks));
                },
                false)
            .flatMap(List::iterator);
    return Packed.deliver(texts, tasks)
        .mapPartitions(CostlyText::group)
        .takeOrdered(most, Comparator.naturalOrder());
  }

  /** Edits each record, or with {@code dropping} each that is not dropped. */
  public <T> JavaRDD<T> edit(boolean dropping, Editor<R, T> editor) {
    RecordText<R> text = corpus.text();
    return corpus
        .records()
        .zipPartitions(
            batches.flatMap(batch -> CutBatch.unpack(batch, null).iterator()),
            (records, cuts) ->
                Lazily.generate(
                    () -> {
                      ChangedInput.unless(records.hasNext() == cuts.hasNext());
                      return records.hasNext();
                    },
                    () -> new Tuple2<>(records.next(), cuts.next())))
        .filter(
            pair -> {
              boolean dropped = dropping && pair._2().dropped();
              if (dropped) {
                pair._2().check(text.orEmpty(pair._1()));
              }
              return !dropped;
            })
        .map(pair -> editor.edit(pair._1(), pair._2()));
  }

  @Override
  public void close() {
    batches.unpersist(false);
  }
}
