package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.Hits;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.search.SearchStatistics;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** One search: goes through the matching documents in order, and streams them to a printer. */
final class Search {
  private final OpenIndex corpus;
  private final Printer printer;
  private final boolean everyLine;
  private final Hits hits;
  private final @Nullable Weight occurrences;
  private boolean found;

  Search(OpenIndex corpus, Patterns patterns, SearchStatistics statistics, Printer printer)
      throws IOException {
    this.corpus = corpus;
    this.printer = printer;
    this.everyLine = patterns.matchEveryLine();
    this.hits = new Hits(corpus, patterns.documents(statistics));
    IndexSearcher searcher = corpus.searcher();
    Query query = patterns.occurrences();
    this.occurrences =
        query == null
            ? null
            : searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
  }

  /** Returns whether anything has matched. */
  boolean found() {
    return found;
  }

  /** Prints what matches in each document. */
  void printMatches() throws IOException {
    for (DocumentName name = next(); name != null; name = next()) {
      printer.matches(name, corpus.cursor(hits.doc()), occurrences(), everyLine);
    }
  }

  /** Prints the name of each file that matches, or the id of each record. */
  void printNames() throws IOException {
    StoredFile printed = null;
    for (DocumentName name = next(); name != null; name = next()) {
      if (name.id() != null) {
        printer.name(name);
      } else if (printed == null || printed.compareTo(name.file()) != 0) {
        printed = name.file();
        printer.name(new DocumentName(printed, 0, 1, null));
      }
    }
  }

  /** Prints for every file how many of its lines, or of its records, match. */
  void printCounts() throws IOException {
    DocumentName name = next();
    for (StoredFile file : corpus.files()) {
      long count = 0;
      for (; name != null && name.file().compareTo(file) == 0; name = next()) {
        count += file.format() == Format.FILES ? countLines() : 1;
      }
      printer.count(file, count);
    }
  }

  private int countLines() throws IOException {
    MatchingLines lines = new MatchingLines(corpus.cursor(hits.doc()), occurrences(), everyLine);
    int count = 0;
    while (lines.next()) {
      count++;
    }
    return count;
  }

  private @Nullable DocumentName next() throws IOException {
    while (hits.next()) {
      DocumentName name = corpus.name(hits.doc());
      // An empty file holds the empty string, but has no line for it to be in.
      if (!everyLine || name.record() > 0 || corpus.cursor(hits.doc()).length() > 0) {
        found = true;
        return name;
      }
    }
    return null;
  }

  private Occurrences occurrences() throws IOException {
    LeafReaderContext leaf = corpus.leaf(hits.doc());
    Matches matches =
        occurrences == null ? null : occurrences.matches(leaf, hits.doc() - leaf.docBase);
    return new Occurrences(matches == null ? null : matches.getMatches(OpenIndex.FIELD));
  }
}
