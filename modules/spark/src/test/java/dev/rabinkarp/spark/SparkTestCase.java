package dev.rabinkarp.spark;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.Assert;
import org.junit.Rule;
import org.junit.function.ThrowingRunnable;
import org.junit.rules.TemporaryFolder;

/** Tests that share one session, which lives as long as their JVM. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public abstract class SparkTestCase extends RandomizedTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  protected static SparkConf conf(String master) {
    return new SparkConf()
        .setMaster(master)
        .setAppName("test")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.sql.shuffle.partitions", "3")
        .set("spark.sql.adaptive.coalescePartitions.enabled", "false")
        .set("spark.sql.codegen.wholeStage", "false");
  }

  protected static SparkSession spark() {
    return SparkSession.builder().config(conf("local[2]")).getOrCreate();
  }

  /** Returns rows with the columns "id" and "text". */
  protected static Dataset<Row> rows(SparkSession session, List<String> texts) {
    List<Row> rows = new ArrayList<>();
    for (String text : texts) {
      rows.add(RowFactory.create(rows.size(), text));
    }
    return session.createDataFrame(rows, StructType.fromDDL("id int, text string"));
  }

  protected static void assertRefused(String reason, ThrowingRunnable action) {
    String message = Assert.assertThrows(IllegalArgumentException.class, action).getMessage();
    Assert.assertTrue(message, message.contains(reason));
  }
}
