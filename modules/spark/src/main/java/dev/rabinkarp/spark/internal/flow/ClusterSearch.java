package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.spark.internal.block.BlockSplitter;
import dev.rabinkarp.spark.internal.block.Inbox;
import dev.rabinkarp.spark.internal.block.KeyCensus;
import dev.rabinkarp.spark.internal.block.KeyedBlock;
import dev.rabinkarp.spark.internal.block.Letter;
import dev.rabinkarp.spark.internal.block.MarkJoiner;
import dev.rabinkarp.spark.internal.block.MarkedText;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.block.SnippetFeed;
import dev.rabinkarp.spark.internal.block.SnippetVerifier;
import dev.rabinkarp.spark.internal.cut.RecordText;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/**
 * Runs the steps of the search on Spark. Blocks stay in the partition that read them, and letters
 * go out and come home. The driver learns only three counts a round. Every step is a function of
 * its input alone, so Spark may run any task again.
 */
final class ClusterSearch implements AutoCloseable {
  private final SearchSpec spec;
  private final List<JavaRDD<byte[]>> stored = new ArrayList<>();

  ClusterSearch(SearchSpec spec) {
    this.spec = spec;
  }

  /** Returns what is found in each own record, in the records' partitions and order. */
  JavaRDD<MarkedText> find(RecordSet<?> own, @Nullable RecordSet<?> reference) {
    int first = reference == null ? 0 : reference.records().getNumPartitions();
    JavaRDD<KeyedBlock> blocks = split(spec, own, first, false);
    if (reference != null) {
      blocks = split(spec, reference, 0, true).union(blocks);
    }
    long shared = 0;
    for (int round = 0; ; round++) {
      JavaRDD<byte[]> packed = Packed.store(blocks.map(KeyedBlock::pack));
      stored.add(packed);
      long open = packed.map(KeyedBlock::openSpans).fold(0L, Long::sum);
      free(stored.size() - 1);
      blocks = packed.map(KeyedBlock::unpack);
      JavaRDD<Letter> verdicts = census(spec, round, blocks, open);
      long[] spans =
          verdicts
              .map(KeyCensus::tally)
              .fold(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
      blocks = judge(spec, round, blocks, verdicts);
      shared += spans[0];
      if (spans[1] == 0) {
        JavaRDD<MarkedText> marked = verify(spec, blocks, shared);
        Function1<Object, Object> isOwn =
            (Function1<Object, Object> & Serializable) index -> (Integer) index >= first;
        return PartitionPruningRDD.create(marked.rdd(), isOwn).toJavaRDD();
      }
    }
  }

  // The steps are static so that their closures hold nothing but their arguments.

  private static <R> JavaRDD<KeyedBlock> split(
      SearchSpec spec, RecordSet<R> corpus, int firstPartition, boolean reference) {
    RecordText<R> text = corpus.text();
    return corpus
        .records()
        .map(text::orEmpty)
        .mapPartitionsWithIndex(
            (index, texts) -> new BlockSplitter(spec, firstPartition + index, reference, texts),
            false);
  }

  private static JavaRDD<Letter> census(
      SearchSpec spec, int round, JavaRDD<KeyedBlock> blocks, long spans) {
    int tasks = Packed.tasks(blocks, spans, spec.keysPerTask());
    JavaRDD<Letter> verdicts =
        Packed.deliver(blocks.flatMap(block -> KeyCensus.ask(block, tasks).iterator()), tasks)
            .mapPartitions(questions -> KeyCensus.answer(spec, round, questions).iterator());
    return Packed.deliver(verdicts, blocks.getNumPartitions());
  }

  private static JavaRDD<KeyedBlock> judge(
      SearchSpec spec, int round, JavaRDD<KeyedBlock> blocks, JavaRDD<Letter> verdicts) {
    return blocks.zipPartitions(
        verdicts,
        (local, letters) -> {
          Inbox inbox = new Inbox(letters);
          return Lazily.map(local, block -> KeyCensus.apply(spec, round, block, inbox));
        });
  }

  private static JavaRDD<MarkedText> verify(
      SearchSpec spec, JavaRDD<KeyedBlock> blocks, long spans) {
    int tasks = Packed.tasks(blocks, spans, spec.spansPerTask());
    JavaRDD<Letter> marks =
        Packed.deliver(
                blocks.flatMap(block -> SnippetFeed.send(spec, block, tasks).iterator()), tasks)
            .mapPartitions(
                snippets -> {
                  // Where Spark itself spills, and cleans up after the application.
                  Path temporary = Path.of(Utils.getLocalDir(SparkEnv.get().conf()));
                  return SnippetVerifier.verify(
                          spec, new Inbox(snippets), temporary, TaskContext.get()::isInterrupted)
                      .iterator();
                });
    return blocks.zipPartitions(
        Packed.deliver(marks, blocks.getNumPartitions()),
        (local, letters) -> new MarkJoiner(spec, local, new Inbox(letters)));
  }

  private void free(int rounds) {
    List<JavaRDD<byte[]>> done = stored.subList(0, rounds);
    done.forEach(blocks -> blocks.unpersist(false));
    done.clear();
  }

  /** Frees the disks of the blocks. */
  @Override
  public void close() {
    free(stored.size());
  }
}
