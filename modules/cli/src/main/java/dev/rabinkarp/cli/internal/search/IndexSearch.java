package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.input.NameFilter;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.match.LinePatterns;
import dev.rabinkarp.cli.internal.store.Hits;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.search.SearchStatistics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** Searches an index: a query finds the documents that may match, and their lines decide. */
final class IndexSearch {
  private static final int BATCH_DOCUMENTS = 64;

  /** Past this many, the files that have changed are counted but not named one by one. */
  private static final int NAMED_CHANGES = 10;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Part(StoredFile file, int[] docs) {}

  private final OpenIndex index;
  private final SearchPool pool;
  private final Selection selection;
  private final Skips skips;
  private final Queue<OpenIndex> idle = new ConcurrentLinkedQueue<>();
  private final AtomicLong changed = new AtomicLong();
  private List<Part> batch = new ArrayList<>();
  private int batchDocuments;

  IndexSearch(OpenIndex index, SearchPool pool, Skips skips) {
    this.index = index;
    this.pool = pool;
    this.selection = pool.selection;
    this.skips = skips;
  }

  /** Returns the query for the documents that may have a selected line. */
  static Query query(Selection selection, boolean scan, SearchStatistics statistics) {
    LinePatterns patterns = selection.patterns();
    Set<String> literals = patterns.required();
    if (selection.invert() || literals.contains("")) {
      literals = Set.of("");
    }
    RabinKarpQuery query =
        literals.size() == 1
            ? new RabinKarpQuery(OpenIndex.FIELD, literals.iterator().next())
            : RabinKarpQuery.anyOf(OpenIndex.FIELD, literals);
    query = patterns.ignoresCase() ? query.ignoringCase() : query;
    return (scan ? query.withoutFingerprints() : query).withStatistics(statistics);
  }

  /** Searches the files that {@code filter} lets through, or all of them. */
  void run(Query query, @Nullable NameFilter filter) throws IOException {
    Hits hits = new Hits(index, query);
    // Records that do not match are printed as context, and by -L.
    boolean allRecords = selection.context() || selection.mode() == Selection.Mode.NAMES_WITHOUT;
    Hits visited = allRecords ? hits.withAllRecords() : hits;
    Iterator<StoredFile> everyFile =
        selection.printsEveryFile() ? index.files().iterator() : Collections.emptyIterator();
    boolean more = visited.next();
    while (more || everyFile.hasNext()) {
      StoredFile file = everyFile.hasNext() ? everyFile.next() : visited.file();
      int[] docs = new int[1];
      int count = 0;
      for (; more && visited.file().compareTo(file) == 0; more = visited.next()) {
        docs = ArrayUtil.grow(docs, count + 1);
        docs[count++] = visited.doc();
      }
      if (filter == null || filter.reaches(file.name())) {
        docs = Arrays.copyOf(docs, count);
        add(new Part(file, selection.context() ? nearHits(docs, hits) : docs));
      }
    }
    submit();
    pool.drain();
    if (changed.get() > NAMED_CHANGES) {
      skips.warn(changed + " of the printed files", "have changed since they were indexed");
    }
  }

  /** Keeps one more record before a hit than is printed, so that the gap shows. */
  private int[] nearHits(int[] docs, Hits hits) {
    BitSet near = new BitSet();
    int done = 0;
    for (int i = 0; i < docs.length; i++) {
      if (hits.contains(docs[i])) {
        int from = (int) Math.max(done, i - 1L - selection.before());
        done = (int) Math.min(docs.length, i + 1L + selection.after());
        near.set(from, done);
      }
    }
    return near.stream().map(i -> docs[i]).toArray();
  }

  private void add(Part part) {
    batch.add(part);
    batchDocuments += Math.max(1, part.docs().length);
    if (batchDocuments >= BATCH_DOCUMENTS) {
      submit();
    }
  }

  private void submit() {
    List<Part> parts = batch;
    batch = new ArrayList<>();
    batchDocuments = 0;
    pool.submit(search -> searchAll(parts, search));
  }

  private void searchAll(List<Part> parts, FileSearch search) throws IOException {
    OpenIndex view = Objects.requireNonNullElseGet(idle.poll(), index::forAnotherThread);
    for (Part part : parts) {
      search.beginFile();
      for (int i = 0; i < part.docs().length && search.wantsMore(); i++) {
        search.document(view.name(part.docs()[i]), view.chunks(part.docs()[i]));
      }
      String change = search.endFile(part.file()) ? view.changeOf(part.file()) : null;
      if (change != null) {
        search.awaitTurn();
        if (changed.incrementAndGet() <= NAMED_CHANGES) {
          skips.warn(
              part.file().name(),
              change + " since it was indexed; run: rabinkarp index --index " + index.folder());
        }
      }
    }
    idle.add(view);
  }
}
