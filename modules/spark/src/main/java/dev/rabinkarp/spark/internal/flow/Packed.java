package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.spark.internal.block.Letter;
import java.io.Serializable;
import java.util.Comparator;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Function1;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Shuffles and stores packed bytes. Told their true class, Spark uses Kryo for them whatever the
 * session's serializer is. Java's would keep the last hundred arrays of every stream on the heap.
 */
final class Packed {
  private static final ClassTag<byte[]> BYTES = ClassTag$.MODULE$.apply(byte[].class);
  private static final ClassTag<Long> LONG = ClassTag$.MODULE$.apply(long.class);

  private Packed() {}

  /** Returns enough tasks for some work, in whole waves. */
  static int tasks(JavaRDD<?> any, long work, long perTask) {
    long wave = any.context().defaultParallelism();
    return (int) Math.min(Letter.MAX_COUNT, (work / perTask / wave + 1) * wave);
  }

  /** Brings each letter to its receiver, of which there are {@code tasks}. */
  static JavaRDD<Letter> deliver(JavaRDD<Letter> letters, int tasks) {
    JavaPairRDD<Long, byte[]> pairs =
        letters.mapToPair(letter -> new Tuple2<>(letter.address(), letter.body()));
    return new JavaPairRDD<>(pairs.rdd(), LONG, BYTES)
        .repartitionAndSortWithinPartitions(new ByReceiver(tasks), Comparator.naturalOrder())
        .map(pair -> new Letter(pair._1(), pair._2()));
  }

  /** Returns the arrays, to be kept on the executors' disks once they are made. */
  static JavaRDD<byte[]> store(JavaRDD<byte[]> arrays) {
    Function1<byte[], byte[]> same = (Function1<byte[], byte[]> & Serializable) bytes -> bytes;
    return new JavaRDD<>(arrays.rdd().map(same, BYTES), BYTES).persist(StorageLevel.DISK_ONLY());
  }

  private static final class ByReceiver extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int tasks;

    ByReceiver(int tasks) {
      this.tasks = tasks;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object address) {
      return Letter.receiver((Long) address);
    }
  }
}
