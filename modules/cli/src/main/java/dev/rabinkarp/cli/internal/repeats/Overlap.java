package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.documents.IndexDocuments;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.CommonSubstring;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Place;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.SharedPassageQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * What one text has in common with a corpus. A passage that several documents have is one group.
 */
final class Overlap {
  private record Hit(int doc, float covered) {}

  private final Workbench bench;
  private final NamedDocuments corpus;
  private final FileDocuments file;
  private final String content;
  private final int k;

  /** The corpus, if its fingerprints can answer. */
  private final @Nullable IndexDocuments index;

  private final List<Covered> sharing = new ArrayList<>();
  private final BitSet inFile = new BitSet();

  /** By the text of a passage as it is read, its places. */
  private final Map<String, Set<Location>> groups = new HashMap<>();

  Overlap(Workbench bench, NamedDocuments corpus, FileDocuments file, int k) throws IOException {
    this.bench = bench;
    this.corpus = corpus;
    this.file = file;
    this.content = file.content(0);
    this.k = k;
    this.index =
        corpus instanceof IndexDocuments indexed
                && bench.isExact()
                && content.length() <= SharedPassageQuery.MAX_TEXT_LENGTH
            ? indexed
            : null;
  }

  /** Reports all, and returns the coverage of the file. */
  Covered report(String name, int maxDocuments, PassageOptions output, Reporter report)
      throws IOException {
    Best<Hit> hits = search(maxDocuments);
    List<Hit> best = hits.sorted();
    try (ProgressBar progress = bench.terminal.progress("Comparing", best.size())) {
      for (Hit hit : best) {
        compare(hit.doc());
        progress.add(1);
      }
    }
    List<Finding> passages = new ArrayList<>();
    groups.forEach(
        (text, places) ->
            passages.add(
                new Finding(
                    text.codePointCount(0, text.length()), places.size(), List.copyOf(places))));
    boolean all = best.size() == hits.offered();
    Finding longest =
        all && !passages.isEmpty() ? Collections.min(passages, Finding.ORDER) : longest();
    if (!all) {
      bench
          .against(file, corpus)
          .coverage(
              k,
              document ->
                  document.ranges().forEach(range -> inFile.set(range.start(), range.end())));
    }
    Covered own = Covered.by(inFile, file.text(0), content);
    report.summary(
        "Overlap with " + name,
        List.of(
            Fact.of("k", "Least length", k),
            Fact.of("documents", "Documents that share a passage", hits.offered()),
            Fact.of("passages", "Passages", passages.size()),
            Fact.of("longest", "Longest common substring", longest == null ? 0 : longest.length()),
            Fact.of("characters", "Characters of the file", own.characters()),
            Fact.share("covered", "Of those, in passages", own.covered(), own.characters())),
        passages.isEmpty() ? longest : null);
    if (output.isHtml()) {
      report.document(own);
    }
    for (Covered document : sharing) {
      report.document(document);
    }
    hits.noteOmitted("documents", "--max-documents", report);
    output.list(passages, report);
    return own;
  }

  private Best<Hit> search(int maxDocuments) throws IOException {
    Best<Hit> hits =
        new Best<>(
            maxDocuments,
            Comparator.comparingDouble((Hit hit) -> -hit.covered()).thenComparingInt(Hit::doc));
    if (index == null) {
      bench.ask(
          "Searching",
          bench.against(corpus, file),
          job ->
              job.coverage(
                  k,
                  document -> {
                    if (document.covered() > 0) {
                      hits.offer(new Hit(document.doc(), (float) document.covered()));
                    }
                  }));
      return hits;
    }
    // All hits, because ties go by name: the order of Lucene's documents differs from run to run.
    IndexSearcher searcher = new IndexSearcher(index.reader());
    Weight weight =
        searcher.createWeight(
            new SharedPassageQuery(OpenIndex.FIELD, content, k), ScoreMode.COMPLETE, 1);
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      DocIdSetIterator matching = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      while (scorer != null && matching.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        int doc = index.numberOf(leaf.docBase + matching.docID());
        if (doc >= 0) {
          hits.offer(new Hit(doc, scorer.score()));
        }
      }
    }
    return hits;
  }

  private void compare(int doc) throws IOException {
    Comparison found = Comparison.of(bench, file, 0, corpus, doc, k, Long.MAX_VALUE);
    for (int i = 0; i < found.kept(); i++) {
      List<Location> places = found.finding(i).places();
      String text = content.substring(places.get(0).start(), places.get(0).end());
      groups
          .computeIfAbsent(bench.reading().read(text), key -> new TreeSet<>(Location.ORDER))
          .addAll(places);
    }
    found.covered(true, 0).ranges().forEach(range -> inFile.set(range.start(), range.end()));
    sharing.add(found.covered(false, 0));
  }

  /** Returns the longest common substring, with its first place on each side. */
  private @Nullable Finding longest() throws IOException {
    if (index == null) {
      Passage found =
          bench
              .ask("Finding the longest", bench.against(corpus, file), Repeats::longest)
              .orElse(null);
      return found == null
          ? null
          : finding(
              found.length(),
              found.places().get(0),
              found.places().stream().filter(place -> place.doc() >= 0).findFirst().orElseThrow());
    }
    CommonSubstring found =
        CommonSubstring.longest(index.reader(), OpenIndex.FIELD, content).orElse(null);
    if (found == null) {
      return null;
    }
    Place place = found.inIndex();
    return finding(
        found.length(),
        new Place(0, found.inText().start(), found.inText().end()),
        new Place(index.numberOf(place.doc()), place.start(), place.end()));
  }

  private Finding finding(int length, Place own, Place inCorpus) throws IOException {
    return new Finding(
        length,
        2,
        List.of(new Location(file.text(0), own.start(), own.end()), corpus.location(inCorpus)));
  }
}
