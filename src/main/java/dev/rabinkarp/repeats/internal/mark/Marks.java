package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.count.GramBucket;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.GramTable;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The occurrences of repeated k-grams. Those that have a whole occurrence before them, within the
 * scope, are <i>later copies</i>.
 */
public final class Marks {
  private final Job job;
  private final CorpusCopy corpus;
  private final Scope scope;
  private final List<Marker> markers = new ArrayList<>();

  /** Creates marks that {@link #visitors} are yet to fill. */
  Marks(Job job, CorpusCopy corpus, Scope scope) throws IOException {
    this.job = job;
    this.corpus = corpus;
    this.scope = scope;
    for (Worker worker : job.workers()) {
      markers.add(new Marker(worker));
    }
  }

  /** Finds the marks; {@code share} is as for {@link Job#run}. */
  public static Marks find(Job job, CorpusCopy corpus, Scope scope, int k, double share)
      throws IOException {
    Marks marks = new Marks(job, corpus, scope);
    new GramSearch(job, corpus, scope, k, false).run(share, marks.visitors());
    return marks;
  }

  List<? extends GramSearch.Visitor> visitors() {
    return markers;
  }

  /** Returns a cursor over the text that later copies cover, or with {@code first} all copies. */
  public MarkedDocuments documents(boolean first) throws IOException {
    List<Tape> tapes = new ArrayList<>();
    for (Marker marker : markers) {
      tapes.add(marker.later.finish());
      if (first) {
        tapes.add(marker.others.finish());
      }
    }
    return new MarkedDocuments(job, corpus, tapes);
  }

  /** Returns whether an occurrence of a repeated k-gram is a later copy. */
  public static boolean isLater(
      Scope scope,
      CorpusCopy corpus,
      DocumentTable documents,
      GramTable table,
      int gram,
      long position)
      throws IOException {
    long first = table.firstPosition(gram);
    return switch (scope) {
      case ANYWHERE, WITHIN_DOCUMENTS -> first + table.bytes(gram) <= position;
      case ACROSS_DOCUMENTS ->
          first < position && first < documents.start(documents.ordAt(position));
      case BETWEEN_CORPORA -> position >= corpus.ownStart();
    };
  }

  private final class Marker implements GramSearch.RangeVisitor {
    final RangeTape later;
    final RangeTape others;
    private final DocumentTable documents = corpus.documents();

    Marker(Worker worker) throws IOException {
      this.later = new RangeTape(worker);
      this.others = new RangeTape(worker);
    }

    @Override
    public void mark(long start, long end, boolean isLater) throws IOException {
      (isLater ? later : others).add(start, end);
    }

    @Override
    public void visit(GramBucket bucket) throws IOException {
      bucket.replay(
          bucket::repeats,
          (first, last, position) -> {
            // The first occurrences of a chain are consecutive too, so one test serves them all.
            RangeTape tape =
                isLater(scope, corpus, documents, bucket.table, first, position) ? later : others;
            tape.add(position, bucket.end(first, last, position));
          });
    }
  }
}
