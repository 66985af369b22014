package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Resources;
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
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;

/**
 * Finds the text that repeats in one field of an index's live documents, or in any {@link
 * DocumentSource}.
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
 * points, and no repeat runs from one value into the next. An instance is immutable and holds no
 * resources: options return copies, and each question reads the text anew.
 */
public final class Repeats {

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
            new Settings.Field(
                Objects.requireNonNull(searcher, "searcher"),
                Objects.requireNonNull(field, "field"),
                null)));
  }

  /**
   * Looks for repeats in documents that lie in no index.
   *
   * @param documents the documents, whose numbers serve as their ids
   */
  public Repeats(DocumentSource documents) {
    this(new Settings(job -> new SourceFeed(documents)));
    Objects.requireNonNull(documents, "documents");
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
    return with(copy -> copy.setScope(Scope.ACROSS_DOCUMENTS, null));
  }

  /**
   * Treats each document as if it were alone, so that all places of a passage or k-gram lie in one
   * document. Replaces any earlier scope.
   *
   * @return a copy with this option
   */
  public Repeats withinDocuments() {
    return with(copy -> copy.setScope(Scope.WITHIN_DOCUMENTS, null));
  }

  /**
   * Counts a string as repeated only if a second corpus holds it too. Coverage and cuts are those
   * of this corpus alone. Wherever a result names a document of the other, which comes first in
   * order, its id is complemented ({@code ~doc}, a negative number). A passage lists only its
   * places that lie inside no longer shared string, and for a corpus that has none its first.
   * Replaces any earlier scope.
   *
   * @param other names the second corpus, with its filter; its other options do not count
   * @return a copy with this option
   */
  public Repeats against(Repeats other) {
    Settings.Origin reference = other.settings.documents;
    return with(copy -> copy.setScope(Scope.BETWEEN_CORPORA, reference));
  }

  /**
   * Reads every run of white space as one space. k, and the length of a passage, count the text so
   * read. Offsets, coverage and cuts are the original's, and a passage has the text of its first
   * place.
   *
   * @return a copy with this option
   */
  public Repeats ignoringSpace() {
    return with(copy -> copy.read(new Reading(true, copy.reading.ignoresCase())));
  }

  /**
   * Compares characters by Unicode's simple case folding. A passage has the text of its first
   * place.
   *
   * @return a copy with this option
   */
  public Repeats ignoringCase() {
    return with(copy -> copy.read(new Reading(copy.reading.ignoresSpace(), true)));
  }

  /**
   * Reads only the documents that match {@code filter}. Replaces any earlier filter.
   *
   * @param filter any query
   * @return a copy with this option
   * @throws IllegalStateException if the documents lie in no index
   */
  public Repeats filteredBy(Query filter) {
    Objects.requireNonNull(filter, "filter");
    if (!(settings.documents instanceof Settings.Field field)) {
      throw new IllegalStateException(
          "a query filters only an index; let the DocumentSource leave documents out");
    }
    return with(
        copy -> copy.documents = new Settings.Field(field.searcher(), field.name(), filter));
  }

  /**
   * Blanks out every whole occurrence of these texts: no repeat includes or crosses one. Offsets
   * stay those of the original. Replaces any earlier boilerplate.
   *
   * @param boilerplate the texts
   * @return a copy with this option
   * @throws IllegalArgumentException if they have more than ten million chars together, with one
   *     between two. A text that is the one before it without its last line end is not counted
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
   * @throws IllegalArgumentException if the texts are too long, as for that method, or {@code
   *     minLength} is less than 1
   */
  public Repeats ignoring(Collection<String> boilerplate, int minLength) {
    requireAtLeast(1, minLength, "minLength");
    return with(copy -> copy.ignore(boilerplate, minLength));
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
    requireAtLeast(Resources.MIN_MEMORY, bytes, "memory in bytes");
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
    return handOver(job -> Passages.find(job, settings, k));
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

  /**
   * Finds what to remove so that repeated text stays once, or not at all. It is one pass over the
   * documents as they are, so the text on both sides of a cut may join into a new repeat. With
   * {@link #against}, whatever the other corpus holds is removed, and nothing else.
   *
   * @param k the least length of a repeat, in code points
   * @param rule which copy stays, and where cuts may lie
   * @return the cuts, which the caller must close
   * @throws IllegalArgumentException if k is less than 1
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Deduplication dedupe(int k, CutRule rule) throws IOException {
    requireAtLeast(1, k, "k");
    Objects.requireNonNull(rule, "rule");
    return handOver(job -> new Deduplication(job, settings, k, rule));
  }

  /**
   * Hands over each two documents that share a k-gram, in order and on the calling thread.
   *
   * @param k the length of a k-gram, in code points
   * @param maxHolders a k-gram that more documents hold counts for no pair; the work grows with
   *     this
   * @param perPair takes each pair
   * @return the totals
   * @throws IllegalArgumentException if k is less than 1, or {@code maxHolders} less than 2
   * @throws IllegalStateException with {@link #against}, for which {@link #sources} is meant
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Sharing pairs(int k, int maxHolders, IOConsumer<DocumentPair> perPair) throws IOException {
    requireAtLeast(1, k, "k");
    requireAtLeast(2, maxHolders, "maxHolders");
    Objects.requireNonNull(perPair, "perPair");
    if (settings.reference != null) {
      throw new IllegalStateException("pairs lie in one corpus; against another, ask for sources");
    }
    try (Job job = new Job(settings.resources)) {
      return SharingFinder.pairs(job, settings, k, maxHolders, perPair);
    }
  }

  /**
   * Hands over each document with the others that share a k-gram with it, in order and on the
   * calling thread. With {@link #against}, those are documents of the other corpus.
   *
   * @param k the length of a k-gram, in code points
   * @param maxHolders a k-gram that more documents hold is credited to none of them. With {@link
   *     #against}, only the other corpus counts, and its first {@code maxHolders} are credited
   * @param perDocument takes each document
   * @return the totals
   * @throws IllegalArgumentException if k or {@code maxHolders} is less than 1
   * @throws IOException if the documents or a temporary file cannot be read or written
   * @throws CancellationException if the question is cancelled
   */
  public Sharing sources(int k, int maxHolders, IOConsumer<Attribution> perDocument)
      throws IOException {
    requireAtLeast(1, k, "k");
    requireAtLeast(1, maxHolders, "maxHolders");
    Objects.requireNonNull(perDocument, "perDocument");
    try (Job job = new Job(settings.resources)) {
      return SharingFinder.sources(job, settings, k, maxHolders, perDocument);
    }
  }

  /** Answers with a result that takes over the job's temporary files. */
  private <T> T handOver(IOFunction<Job, T> question) throws IOException {
    Job job = new Job(settings.resources);
    try {
      return question.apply(job);
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(job);
      throw t;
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

  static void requireAtLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
  }
}
