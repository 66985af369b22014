package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.spark.internal.cut.CutBatch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The cuts that have one text.
 *
 * @param text its start, which is all that goes to the driver
 * @param first a number that rises with the place of the first of them
 */
public record CostlyText(String text, int length, long count, long first) implements Serializable {
  private static final int MAX_SHOWN = 10_000;
  private static final int PARTITION_SHIFT = 40;

  /** Groups the cuts in some {@link CutBatch}es by their whole text, and returns the best. */
  static List<CostlyText> find(JavaRDD<byte[]> batches, int limit) {
    return batches
        .mapPartitionsWithIndex(
            (partition, local) -> {
              long[] next = {(long) partition << PARTITION_SHIFT};
              return Lazily.map(
                  local,
                  batch -> {
                    List<Tuple2<String, long[]>> cuts = new ArrayList<>();
                    CutBatch.unpack(
                        batch, text -> cuts.add(new Tuple2<>(text, new long[] {1, next[0]++})));
                    return cuts;
                  });
            },
            false)
        .flatMapToPair(List::iterator)
        .reduceByKey((a, b) -> new long[] {a[0] + b[0], Math.min(a[1], b[1])})
        .map(group -> of(group._1(), group._2()[0], group._2()[1]))
        .takeOrdered(limit, (Comparator<CostlyText> & Serializable) CostlyText::compare);
  }

  private static CostlyText of(String text, long count, long first) {
    int length = text.codePointCount(0, text.length());
    String shown =
        length > MAX_SHOWN ? text.substring(0, text.offsetByCodePoints(0, MAX_SHOWN)) : text;
    return new CostlyText(shown, length, count, first);
  }

  private static int compare(CostlyText a, CostlyText b) {
    int byCost = Long.compare(b.removed(), a.removed());
    return byCost != 0 ? byCost : Long.compare(a.first, b.first);
  }

  /** Returns the code points that the cuts remove together. */
  public long removed() {
    return length * count;
  }
}
