package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.mark.CostlyCuts;
import dev.rabinkarp.repeats.internal.mark.CutEdges;
import dev.rabinkarp.repeats.internal.mark.CutTable;
import dev.rabinkarp.repeats.internal.mark.Marks;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.util.IOConsumer;

/**
 * What to remove from each document. It holds temporary files until it is closed, but does not need
 * the documents any more. Several threads may use it.
 */
public final class Deduplication implements Closeable {
  /**
   * The totals.
   *
   * @param documents the documents read
   * @param characters the code points in their values
   * @param changed the documents that have a cut, those that are dropped included
   * @param removed the code points in all cuts
   * @param dropped the documents that are dropped
   * @param droppedCharacters the code points that the cuts had left of those
   */
  public record Totals(
      int documents,
      long characters,
      int changed,
      long removed,
      int dropped,
      long droppedCharacters) {}

  /**
   * A text that is cut out, in one place or in several.
   *
   * @param text the whole text of a cut
   * @param length its length in code points
   * @param count the number of cuts that have exactly this text
   * @param first the first of them
   */
  public record Cut(String text, int length, long count, Place first) {}

  private final Job job;
  private final CorpusCopy corpus;
  private final DocumentTable documents;
  private final Marks marks;
  private final CutTable cuts;
  private final int minLeft;
  private final Totals totals;
  private boolean closed;

  /** On success it owns the job. */
  Deduplication(Job job, Settings settings, int k, CutRule rule) throws IOException {
    this.job = job;
    this.corpus = settings.load(job, 0.15);
    this.documents = corpus.documents();
    this.marks = Marks.find(job, corpus, settings.scope, k, 0.95);
    CutEdges edges =
        switch (rule.snap()) {
          case CHARACTERS -> CutEdges.ANYWHERE;
          case WORDS -> CutEdges.WORDS;
          case LINES -> CutEdges.LINES;
        };
    this.cuts =
        new CutTable(
            corpus, marks.documents(rule.keep() == CutRule.Keep.NONE), edges, job.mainWorker());
    this.minLeft = rule.minLeft();
    this.totals = addUp();
    job.finish();
  }

  private Totals addUp() throws IOException {
    long characters = 0;
    int changed = 0;
    long removed = 0;
    int dropped = 0;
    long droppedCharacters = 0;
    for (int ord = corpus.firstOwn(); ord < documents.size(); ord++) {
      characters += documents.characters(ord);
      changed += cuts.removed(ord) > 0 ? 1 : 0;
      removed += cuts.removed(ord);
      if (isDropped(ord)) {
        dropped++;
        droppedCharacters += documents.characters(ord) - cuts.removed(ord);
      }
      job.mainWorker().worked(Long.SIZE);
    }
    return new Totals(
        documents.size() - corpus.firstOwn(),
        characters,
        changed,
        removed,
        dropped,
        droppedCharacters);
  }

  private boolean isDropped(int ord) throws IOException {
    return cuts.removed(ord) > 0 && documents.characters(ord) - cuts.removed(ord) < minLeft;
  }

  /** {@return the totals} */
  public Totals totals() {
    return totals;
  }

  /**
   * {@return what to remove from one document}
   *
   * @param doc its id
   * @throws IllegalArgumentException if no such document was read
   * @throws IOException if a temporary file cannot be read
   */
  public synchronized DocumentCuts cuts(int doc) throws IOException {
    enter();
    int ord = documents.ordOf(doc, corpus.firstOwn());
    if (ord < 0) {
      throw new IllegalArgumentException(
          "document "
              + doc
              + " was not read: it does not exist, lacks the field, or did not pass the filter");
    }
    return cutsAt(ord);
  }

  /**
   * Hands over each document that was read, cut or not, in order and on the calling thread.
   *
   * @param perDocument takes each document
   * @throws IOException if a temporary file cannot be read
   */
  public synchronized void forEach(IOConsumer<DocumentCuts> perDocument) throws IOException {
    for (int i = 0; i < totals.documents(); i++) {
      enter();
      perDocument.accept(cutsAt(corpus.firstOwn() + i));
    }
  }

  private DocumentCuts cutsAt(int ord) throws IOException {
    return new DocumentCuts(
        documents.id(ord),
        documents.characters(ord),
        cuts.removed(ord),
        cuts.places(ord, Place::new),
        isDropped(ord));
  }

  /**
   * {@return the texts whose cuts remove the most, by falling length times count, then in order}
   *
   * @param limit the most to list
   * @throws IllegalArgumentException if the limit is negative
   * @throws IOException if a temporary file cannot be read or written
   */
  public synchronized List<Cut> costliest(int limit) throws IOException {
    Repeats.requireAtLeast(0, limit, "limit");
    enter();
    CostlyCuts groups = new CostlyCuts(job, corpus, cuts);
    List<Cut> best = new ArrayList<>();
    for (CostlyCuts.Group group : groups.best(limit)) {
      best.add(
          new Cut(
              groups.text(group),
              group.length(),
              group.count(),
              cuts.place(group.first(), Place::new)));
    }
    return Collections.unmodifiableList(best);
  }

  /**
   * {@return what {@link Repeats#coverage(int)} would, without reading the documents again}
   *
   * @throws IOException if a temporary file cannot be read
   */
  public synchronized Coverage coverage() throws IOException {
    enter();
    return CoverageFinder.addUp(job, corpus, marks.documents(true), null);
  }

  /**
   * Like {@link #coverage()}, and hands over each document, in order and on the calling thread.
   *
   * @param perDocument takes each document
   * @return the totals
   * @throws IOException if a temporary file cannot be read or written
   */
  public synchronized Coverage coverage(IOConsumer<DocumentCoverage> perDocument)
      throws IOException {
    Objects.requireNonNull(perDocument, "perDocument");
    enter();
    return CoverageFinder.addUp(job, corpus, marks.documents(true), perDocument);
  }

  private void enter() {
    if (closed) {
      throw new AlreadyClosedException("this deduplication is closed");
    }
    job.adopt();
    job.poll();
  }

  /**
   * Removes the temporary files.
   *
   * @throws IOException if one cannot be removed
   */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    job.close();
  }
}
