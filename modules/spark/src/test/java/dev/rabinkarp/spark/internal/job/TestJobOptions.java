package dev.rabinkarp.spark.internal.job;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import dev.rabinkarp.spark.SparkTestCase;
import dev.rabinkarp.spark.internal.block.SearchOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.junit.Test;
import picocli.CommandLine;

public class TestJobOptions extends SparkTestCase {
  private static final String TOO_LONG = "at most 10000000";

  private static SparkConf configure(SparkConf submitted, String... args) {
    return CommandLine.populateCommand(new ClusterOptions(), args).configure(submitted);
  }

  @Test
  public void aLocalJobBindsToLoopbackAndHasNoUi() {
    for (SparkConf conf :
        List.of(
            configure(new SparkConf(false)),
            configure(new SparkConf(false), "--threads", "2"),
            configure(new SparkConf(false), "--master", "local"),
            configure(new SparkConf(false), "--conf", "spark.master=local[3]"),
            configure(new SparkConf(false).setMaster("local[1]")),
            configure(new SparkConf(false).setMaster("yarn"), "--threads", "1"))) {
      assertEquals("false", conf.get("spark.ui.enabled"));
      assertEquals("127.0.0.1", conf.get("spark.driver.bindAddress"));
      assertEquals("127.0.0.1", conf.get("spark.driver.host"));
    }
  }

  @Test
  public void aClusterAndAUserKeepTheirOwnSettings() {
    SparkConf cluster = configure(new SparkConf(false).setMaster("yarn"));
    for (String key : List.of("ui.enabled", "driver.bindAddress", "driver.host")) {
      assertFalse(key, cluster.contains("spark." + key));
    }
    SparkConf asked = configure(new SparkConf(false), "--conf", "spark.ui.enabled=true");
    assertEquals("true", asked.get("spark.ui.enabled"));
  }

  private static IgnoredTexts ignoring(Path file) throws IOException {
    return CommandLine.populateCommand(new SearchArguments(), "-k", "8", "--ignore", file + "")
        .spec(false, new Configuration())
        .options()
        .ignored();
  }

  @Test
  public void aFileToIgnoreHasTheWholeLimit() throws IOException {
    Path file = folder.newFile().toPath();
    String line = "雨".repeat(IgnoredTexts.MAX_LENGTH - 1);
    Files.writeString(file, "\uFEFF" + line + "\n");
    assertEquals(
        List.of(line.length() + 1, line.length()),
        ignoring(file).texts().stream().map(String::length).toList());
    Files.writeString(file, "a".repeat(IgnoredTexts.MAX_LENGTH) + "\n");
    assertRefused(TOO_LONG, () -> ignoring(file));
    try (FileChannel sparse = FileChannel.open(file, StandardOpenOption.WRITE)) {
      sparse.write(ByteBuffer.allocate(1), 3L << 30);
    }
    assertRefused(TOO_LONG, () -> ignoring(file));
  }

  @Test
  public void boilerplateIsMeasuredAsGivenAndBeforeItIsCopied() {
    SearchOptions loosely = SearchOptions.DEFAULT.reading(true, true);
    List<String> spaces = List.of(" ".repeat(IgnoredTexts.MAX_LENGTH + 1));
    assertRefused(TOO_LONG, () -> loosely.ignoring(spaces, 8));
    assertRefused(TOO_LONG, () -> loosely.ignoring(Collections.nCopies(2_000_000_000, "ab"), 8));
  }
}
