package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Boilerplate;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * Finds the text that repeats in one field of an index's live documents.
 *
 * <pre>{@code
 * Repeats repeats = new Repeats(reader, "body").acrossDocuments();
 * Coverage coverage = repeats.coverage(100);
 * try (Passages passages = repeats.passages(100)) {
 *   Passage longest = passages.next();
 * }
 * }</pre>
 *
 * <p>Answers are exact, and depend on neither segments, threads nor memory. Lengths count code
 * points, case matters, and no repeat runs from one value into the next. An instance is immutable
 * and holds no resources: options return copies, and each question reads the text anew.
 */
public final class Repeats {
  private static final long MIN_MEMORY = 1 << 20;

  private final Settings settings;

  /**
   * Looks for repeats in {@code field}, anywhere in {@code reader}.
   *
   * @param reader the index
   * @param field a field that keeps its text, such as a {@link dev.rabinkarp.index.RabinKarpField}
   */
  public Repeats(IndexReader reader, String field) {
    this(uncachedSearcher(reader), field);
  }

  /**
   * Looks for repeats in the reader of {@code searcher}, which runs the filter if there is one.
   *
   * @param searcher the index
   * @param field a field that keeps its text, such as a {@link dev.rabinkarp.index.RabinKarpField}
   */
  public Repeats(IndexSearcher searcher, String field) {
    this(
        new Settings(
            Objects.requireNonNull(searcher, "searcher"), Objects.requireNonNull(field, "field")));
  }

  private Repeats(Settings settings) {
    this.settings = settings;
  }

  /**
   * Counts a string as repeated only if two documents hold it. Replaces any earlier scope.
   *
   * @return a copy with this option
   */
  public Repeats acrossDocuments() {
    return with(copy -> copy.scope = Scope.ACROSS_DOCUMENTS);
  }

  /**
   * Treats each document as if it were alone, so that all places of a passage or k-gram lie in one
   * document. Replaces any earlier scope.
   *
   * @return a copy with this option
   */
  public Repeats withinDocuments() {
    return with(copy -> copy.scope = Scope.WITHIN_DOCUMENTS);
  }

  /**
   * Reads only the documents that match {@code filter}. Replaces any earlier filter.
   *
   * @param filter any query
   * @return a copy with this option
   */
  public Repeats filteredBy(Query filter) {
    Objects.requireNonNull(filter, "filter");
    return with(copy -> copy.filter = filter);
  }

  /**
   * Blanks out every whole occurrence of these texts: no repeat includes or crosses one. Offsets
   * stay those of the original. Replaces any earlier boilerplate.
   *
   * @param boilerplate the texts
   * @return a copy with this option
   * @throws IllegalArgumentException if they have more than ten million chars together
   */
  public Repeats ignoring(Collection<String> boilerplate) {
    return ignoring(boilerplate, Integer.MAX_VALUE);
  }

  /**
   * Like {@link #ignoring(Collection)}, and also blanks out every occurrence of a part of these
   * texts that has {@code minLength} code points or more, such as a licence with another year in
   * it.
   *
   * @param boilerplate the texts
   * @param minLength the least length of a part, in code points
   * @return a copy with this option
   * @throws IllegalArgumentException if the texts have more than ten million chars together, or
   *     {@code minLength} is less than 1
   */
  public Repeats ignoring(Collection<String> boilerplate, int minLength) {
    requireAtLeast(1, minLength, "minLength");
    Boilerplate compiled = boilerplate.isEmpty() ? null : new Boilerplate(boilerplate, minLength);
    return with(copy -> copy.boilerplate = compiled);
  }

  /**
   * Lists only the first places of each passage; {@link Passage#count} still counts them all.
   *
   * @param maxPlaces the most places to list
   * @return a copy with this option
   * @throws IllegalArgumentException if it is negative
   */
  public Repeats withMaxPlaces(int maxPlaces) {
    requireAtLeast(0, maxPlaces, "maxPlaces");
    return with(copy -> copy.maxPlaces = maxPlaces);
  }

  /**
   * Bounds the heap that one question uses for its work, over all threads; the rest goes to
   * temporary files. The default is 256 MiB or a third of the heap, whichever is less. The result
   * in hand is extra, as are a few dozen bytes times k for each thread.
   *
   * @param bytes 1 MiB or more
   * @return a copy with this option
   * @throws IllegalArgumentException if it is less
   */
  public Repeats withMemory(long bytes) {
    requireAtLeast(MIN_MEMORY, bytes, "memory in bytes");
    return with(copy -> copy.resources.memory = bytes);
  }

  /**
   * Puts temporary files in a new folder inside {@code directory}, which must exist. The default is
   * {@code java.io.tmpdir}. The folder is removed when a question ends, however it ends.
   *
   * @param directory the parent of the folder
   * @return a copy with this option
   */
  public Repeats withTemporaryDirectory(Path directory) {
    Objects.requireNonNull(directory, "directory");
    return with(copy -> copy.resources.temporaryPath = directory);
  }

  /**
   * Uses at most this many threads, the caller's included. The default is one for each core.
   *
   * @param threads the most threads to use
   * @return a copy with this option
   * @throws IllegalArgumentException if it is less than 1
   */
  public Repeats withThreads(int threads) {
    requireAtLeast(1, threads, "threads");
    return with(copy -> copy.resources.threads = threads);
  }

  /**
   * Borrows threads from {@code executor} instead of starting them. The calling thread works too,
   * so an executor that is busy or rejects tasks only makes the answer slower.
   *
   * @param executor runs the helping threads
   * @return a copy with this option
   */
  public Repeats withExecutor(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return with(copy -> copy.resources.executor = executor);
  }

  /**
   * Reports an estimate of the work done, which rises from 0 to 1. The listener is called by any of
   * the working threads, one at a time.
   *
   * @param listener takes the estimates
   * @return a copy with this option
   */
  public Repeats withProgress(DoubleConsumer listener) {
    Objects.requireNonNull(listener, "listener");
    return with(copy -> copy.resources.progress = listener);
  }

  /**
   * Ends a question with a {@link CancellationException} soon after {@code cancelled} returns true,
   * as interrupting the calling thread does. It is polled by any of the working threads, one at a
   * time.
   *
   * @param cancelled says whether to stop
   * @return a copy with this option
   */
  public Repeats withCancellation(BooleanSupplier cancelled) {
    Objects.requireNonNull(cancelled, "cancelled");
    return with(copy -> copy.resources.cancelled = cancelled);
  }

  /**
   * Measures how much of the text lies in a repeated string of {@code k} code points.
   *
   * @param k the length of a k-gram, in code points
   * @return the totals
   * @throws IllegalArgumentException if k is less than 1
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Coverage coverage(int k) throws IOException {
    requireAtLeast(1, k, "k");
    try (Job job = new Job(settings.resources)) {
      return CoverageFinder.find(job, settings, k, null);
    }
  }

  /**
   * Like {@link #coverage(int)}, and hands over each document that was read, covered or not, in
   * order and on the calling thread.
   *
   * @param k the length of a k-gram, in code points
   * @param perDocument takes each document
   * @return the totals
   * @throws IllegalArgumentException if k is less than 1
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Coverage coverage(int k, IOConsumer<DocumentCoverage> perDocument) throws IOException {
    requireAtLeast(1, k, "k");
    Objects.requireNonNull(perDocument, "perDocument");
    try (Job job = new Job(settings.resources)) {
      return CoverageFinder.find(job, settings, k, perDocument);
    }
  }

  /**
   * Finds the repeated strings of {@code k} code points or more, leaving out those whose places all
   * lie inside places of longer ones. Together they cover exactly the {@link #coverage}. The caller
   * must close the result.
   *
   * @param k the least length of a passage, in code points
   * @return the passages, longest first
   * @throws IllegalArgumentException if k is less than 1
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Passages passages(int k) throws IOException {
    requireAtLeast(1, k, "k");
    Job job = new Job(settings.resources);
    boolean success = false;
    try {
      Passages passages = Passages.find(job, settings, k);
      success = true;
      return passages;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(job);
      }
    }
  }

  /**
   * Finds the longest repeated string, or of several the one that occurs first. The result is empty
   * if not even one character repeats.
   *
   * @return the string with its places
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Optional<Passage> longest() throws IOException {
    try (Job job = new Job(settings.resources)) {
      return Optional.ofNullable(Passages.findLongest(job, settings));
    }
  }

  /**
   * Finds the {@code limit} strings of {@code k} code points that repeat most often.
   *
   * @param k the length of a k-gram, in code points
   * @param limit the most k-grams to list
   * @return the k-grams, the most frequent first
   * @throws IllegalArgumentException if k is less than 1, or the limit is negative
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public FrequentGrams frequentGrams(int k, int limit) throws IOException {
    requireAtLeast(1, k, "k");
    requireAtLeast(0, limit, "limit");
    try (Job job = new Job(settings.resources)) {
      return FrequentGramFinder.find(job, settings, k, limit);
    }
  }

  Repeats with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Repeats(copy);
  }

  private static IndexSearcher uncachedSearcher(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(Objects.requireNonNull(reader, "reader"));
    searcher.setQueryCache(null);
    return searcher;
  }

  private static void requireAtLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
  }
}
