package dev.rabinkarp.repeats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.testing.FailingReads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;

/** Faults, cancellation, threads and progress: nothing is left behind, and no answer is wrong. */
@SuppressFileSystems("ExtrasFS")
public class TestRepeatsResources extends RepeatsTestCase {
  private static final int K = 8;

  private interface Question {
    Object ask(Repeats repeats) throws IOException;
  }

  private static final List<Question> QUESTIONS =
      List.of(
          repeats -> coverage(repeats, K),
          repeats -> passages(repeats, K),
          repeats -> repeats.frequentGrams(K, 10),
          Repeats::longest);

  private final List<String> texts = new ArrayList<>();
  private Repeats roomy;
  private Repeats spilling;
  private Path folder;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    int[] source = randomText("acgté", 3000);
    for (int i = 0; i < 8; i++) {
      texts.add(new String(source, 300 * i, 500));
    }
    folder = createTempDir();
    roomy = new Repeats(index(texts), FIELD).withTemporaryDirectory(folder);
    spilling = squeezed(roomy, 2, 1 << 14);
  }

  public void testFaultsInTemporaryFiles() throws IOException {
    for (Question question : QUESTIONS) {
      Object expected = question.ask(roomy);
      int failures = 0;
      for (int fuse = 0; ; fuse += 1 + random().nextInt(1 + fuse / 2)) {
        // Closing the directory fails if a file is still open.
        try (MockDirectoryWrapper temporary = newFaultyDirectory()) {
          Fuse fault = new Fuse(fuse);
          temporary.failOn(fault);
          try {
            assertEquals(expected, question.ask(spillingTo(temporary)));
            assertFalse("a fault was swallowed", fault.blown());
            break;
          } catch (MockDirectoryWrapper.FakeIOException e) {
            failures++;
          }
          int undeletable = fault.hitDeletion ? 1 : 0;
          assertEquals(undeletable, temporary.listAll().length);
        }
      }
      assertTrue(failures > 3);
    }
  }

  public void testFullDisk() throws IOException {
    for (Question question : QUESTIONS) {
      try (MockDirectoryWrapper temporary = newFaultyDirectory()) {
        temporary.setMaxSizeInBytes(1 + random().nextInt(400));
        IOException e = expectThrows(IOException.class, () -> question.ask(spillingTo(temporary)));
        assertTrue(e.getMessage(), e.getMessage().contains("disk full"));
        assertEquals(0, temporary.listAll().length);
      }
    }
  }

  public void testPeriodicTextNeedsLittleDisk() throws IOException {
    for (String period : List.of("a", "aé", "雨bc")) {
      String text = period.repeat(100_000);
      Repeats repeats = squeezed(new Repeats(DocumentSource.of(List.of(text))), 1, 1 << 18);
      try (MockDirectoryWrapper temporary = newFaultyDirectory()) {
        temporary.setMaxSizeInBytes(2L * text.getBytes(UTF_8).length);
        try (Deduplication found =
            repeats
                .with(settings -> settings.resources.temporaryDirectory = temporary)
                .dedupe(12, CutRule.KEEP_FIRST)) {
          assertEquals(List.of(new Place(0, 12, text.length())), found.cuts(0).ranges());
        }
      }
    }
  }

  public void testFaultsInTheIndex() throws IOException {
    FailingReads directory = closeLater(new FailingReads(new ByteBuffersDirectory()));
    // Lucene 10 reads its own binary doc values through random access, which is never made to fail.
    IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec(FIELD));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String text : texts) {
        writer.addDocument(document(List.of(text)));
      }
    }
    IndexReader reader = closeLater(DirectoryReader.open(directory));
    Repeats repeats =
        squeezed(new Repeats(reader, FIELD), 2, 1 << 14).withTemporaryDirectory(folder);
    List<Passage> expected = passages(roomy, K);
    int failures = 0;
    for (int fuse = 0; ; fuse += 1 + fuse / 2) {
      directory.failAfter(fuse);
      try {
        assertEquals(expected, passages(repeats, K));
        break;
      } catch (MockDirectoryWrapper.FakeIOException | UncheckedIOException e) {
        failures++;
      }
      assertEquals(0, entries());
    }
    assertTrue(failures > 3);
  }

  public void testCancellationAtAnyPoll() throws IOException {
    for (Question question : QUESTIONS) {
      AtomicInteger polls = new AtomicInteger();
      AtomicBoolean spilled = new AtomicBoolean();
      question.ask(
          spilling
              .withCancellation(() -> polls.incrementAndGet() < 0)
              .withProgress(fraction -> spilled.compareAndSet(false, entries() > 0)));
      assertTrue(spilled.get());
      for (int round = 0; round < 3; round++) {
        AtomicInteger left = new AtomicInteger(random().nextInt(polls.get() / 2));
        Repeats cancelled = spilling.withCancellation(() -> left.getAndDecrement() == 0);
        expectThrows(CancellationException.class, () -> question.ask(cancelled));
        assertEquals(0, entries());
      }
    }
  }

  public void testInterruptCancels() {
    Thread caller = Thread.currentThread();
    for (double moment : new double[] {0, 0.149, 0.3, 0.6}) {
      Repeats interrupted =
          spilling.withProgress(
              fraction -> {
                if (fraction > moment) {
                  caller.interrupt();
                }
              });
      try {
        expectThrows(CancellationException.class, () -> interrupted.coverage(K));
      } finally {
        assertTrue(Thread.interrupted());
      }
      assertEquals(0, entries());
    }
  }

  public void testFailingConsumerLeavesNothing() {
    IOException failure = new IOException("closed pipe");
    ThrowingRunnable call =
        () ->
            spilling.coverage(
                K,
                document -> {
                  throw failure;
                });
    assertSame(failure, expectThrows(IOException.class, call));
    assertEquals(0, entries());
  }

  public void testPassagesHoldFilesUntilClosed() throws IOException {
    Passages passages = spilling.passages(K);
    assertEquals(passages(roomy, K).get(0), passages.next());
    assertEquals(1, entries());
    passages.close();
    passages.close();
    assertEquals(0, entries());
    expectThrows(AlreadyClosedException.class, passages::next);
  }

  public void testTemporaryDirectoryIsNeededOnlyToSpill() throws IOException {
    Path missing = folder.resolve("missing");
    assertEquals(roomy.coverage(K), roomy.withTemporaryDirectory(missing).coverage(K));
    Repeats repeats = spilling.withTemporaryDirectory(missing);
    String message = expectThrows(IOException.class, () -> repeats.coverage(K)).getMessage();
    assertTrue(message, message.contains("missing") && message.contains("choose another"));
  }

  public void testExecutorThatRejectsOrRunsLate() throws IOException {
    List<Passage> expected = passages(roomy, K);
    List<Runnable> late = new ArrayList<>();
    assertEquals(expected, passages(spilling.withExecutor(late::add), K));
    assertFalse(late.isEmpty());
    late.forEach(Runnable::run);
    assertEquals(expected, passages(spilling.withExecutor(Runnable::run), K));
    Repeats rejected =
        spilling.withExecutor(
            task -> {
              throw new RejectedExecutionException();
            });
    assertEquals(expected, passages(rejected, K));
    assertEquals(0, entries());
  }

  public void testOneThreadIsTheCallers() throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    spilling.withThreads(1).withProgress(f -> threads.add(Thread.currentThread())).coverage(K);
    assertEquals(Set.of(Thread.currentThread()), threads);
  }

  public void testProgressRisesToOne() throws IOException {
    for (Question question : QUESTIONS) {
      List<Double> reported = new ArrayList<>();
      question.ask(spilling.withProgress(reported::add));
      assertEquals(reported.stream().sorted().toList(), reported);
      assertTrue(reported.get(0) > 0 && reported.get(0) < 0.1);
      assertEquals(1, reported.get(reported.size() - 1), 0);
    }
  }

  private Repeats spillingTo(MockDirectoryWrapper temporary) {
    return spilling.with(settings -> settings.resources.temporaryDirectory = temporary);
  }

  private static MockDirectoryWrapper newFaultyDirectory() {
    MockDirectoryWrapper directory = new MockDirectoryWrapper(random(), new ByteBuffersDirectory());
    directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    directory.setUseSlowOpenClosers(false);
    directory.setAssertNoDeleteOpenFile(true);
    return directory;
  }

  private long entries() {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fails one operation of a directory. */
  private static final class Fuse extends MockDirectoryWrapper.Failure {
    private final AtomicInteger left;
    volatile boolean hitDeletion;

    Fuse(int operations) {
      this.left = new AtomicInteger(operations);
    }

    boolean blown() {
      return left.get() < 0;
    }

    @Override
    public void eval(MockDirectoryWrapper directory) throws IOException {
      if (left.getAndDecrement() == 0) {
        hitDeletion = callStackContainsAnyOf("deleteFile");
        throw new MockDirectoryWrapper.FakeIOException();
      }
    }
  }
}
