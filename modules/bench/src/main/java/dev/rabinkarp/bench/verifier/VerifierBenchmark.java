package dev.rabinkarp.bench.verifier;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.LiteralFinder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Nanoseconds to search one block of 1 KiB for eight characters from elsewhere in the corpus. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class VerifierBenchmark {
  private static final int PATTERNS = 16;
  private static final int BLOCKS = 128;
  private static final int BLOCK_SIZE = 1024;

  /** The corpus that blocks and patterns are cut from. */
  @Param({"code", "cjk", "dna"})
  public String corpus = "";

  /** Our word-at-a-time finder, the JDK's {@code indexOf} intrinsic, or the Vector API. */
  @Param({"word", "indexOf", "vector"})
  public String method = "";

  private final List<byte[]> blocks = new ArrayList<>();
  private final List<ToIntFunction<byte[]>> searches = new ArrayList<>();

  /** Creates the state, for JMH. */
  public VerifierBenchmark() {}

  /** Runs JMH, which takes its usual options. */
  public static void main(String[] args)
      throws IOException, RunnerException, CommandLineOptionException {
    Path bench = Path.of(System.getProperty("rabinkarp.bench", "."));
    String classes = Files.createDirectories(bench.resolve("target/vector")).toString();
    String source = bench.resolve("src/vector/java/VectorSearch.java").toString();
    String module = "--add-modules=jdk.incubator.vector";
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, module, "-d", classes, source)
        != 0) {
      throw new IOException("could not compile " + source);
    }
    System.setProperty(
        "java.class.path", System.getProperty("java.class.path") + File.pathSeparator + classes);
    new Runner(
            new OptionsBuilder().parent(new CommandLineOptions(args)).jvmArgsAppend(module).build())
        .run();
  }

  /** Cuts the samples, and checks every answer. */
  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    Corpus text = Corpus.load(corpus);
    Random random = new Random(1);
    for (String block : text.cut(random, BLOCKS, BLOCK_SIZE)) {
      blocks.add(Arrays.copyOf(block.getBytes(UTF_8), BLOCK_SIZE));
    }
    for (String pattern : text.cut(random, PATTERNS, 8)) {
      byte[] bytes = pattern.getBytes(UTF_8);
      ToIntFunction<byte[]> search = search(bytes);
      for (byte[] block : blocks) {
        if (search.applyAsInt(block) != indexOf(bytes).applyAsInt(block)) {
          throw new IllegalStateException(method + " gives a wrong answer for " + pattern);
        }
      }
      searches.add(search);
    }
  }

  @SuppressWarnings("unchecked") // the class is not there at compile time
  private ToIntFunction<byte[]> search(byte[] pattern) throws ReflectiveOperationException {
    return switch (method) {
      case "word" -> word(pattern);
      case "indexOf" -> indexOf(pattern);
      default ->
          Class.forName("VectorSearch")
              .asSubclass(ToIntFunction.class)
              .getConstructor(byte[].class)
              .newInstance((Object) pattern);
    };
  }

  private static ToIntFunction<byte[]> word(byte[] pattern) {
    LiteralFinder finder = new LiteralFinder(new Literal(pattern, false));
    return block -> {
      finder.reset(block, 0, block.length);
      return finder.next() ? finder.start() : -1;
    };
  }

  private static ToIntFunction<byte[]> indexOf(byte[] pattern) {
    String needle = new String(pattern, ISO_8859_1);
    return block -> new String(block, ISO_8859_1).indexOf(needle);
  }

  /** Searches every block for every pattern. */
  @Benchmark
  @OperationsPerInvocation(PATTERNS * BLOCKS)
  public int block() {
    int sum = 0;
    for (ToIntFunction<byte[]> search : searches) {
      for (byte[] block : blocks) {
        sum += search.applyAsInt(block);
      }
    }
    return sum;
  }
}
