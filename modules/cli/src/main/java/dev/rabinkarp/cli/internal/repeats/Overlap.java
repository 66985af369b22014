package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.NamedText;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.CommonSubstring;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.text.RabinKarp;
import dev.rabinkarp.text.SharedPassage;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/**
 * What one file has in common with a corpus. A passage that several documents have is one group.
 */
final class Overlap {
  private record Hit(int doc, float score, NamedText text) {}

  private final OpenIndex corpus;
  private final IndexedTexts documents;
  private final String path;
  private final String content;
  private final NamedText file;
  private final int k;
  private final List<Covered> sharing = new ArrayList<>();
  private final Set<Span> inFile = new HashSet<>();
  private final Map<String, Set<Location>> groups = new HashMap<>();

  Overlap(OpenIndex corpus, String path, String content, int k) {
    this.corpus = corpus;
    this.documents = new IndexedTexts(corpus);
    this.path = path;
    this.content = content;
    this.file = NamedText.ofFile(1, path, content);
    this.k = k;
  }

  void report(int maxDocuments, PassageOptions output, Reporter report, Terminal terminal)
      throws IOException {
    Best<Hit> hits = search(maxDocuments);
    List<Hit> best = hits.sorted();
    try (ProgressBar progress = terminal.progress("Comparing", best.size())) {
      for (Hit hit : best) {
        compare(hit);
        progress.add(1);
      }
    }
    List<Finding> passages = new ArrayList<>();
    groups.forEach(
        (text, places) ->
            passages.add(
                new Finding(
                    text.codePointCount(0, text.length()), places.size(), List.copyOf(places))));
    Optional<CommonSubstring> longest =
        CommonSubstring.longest(corpus.reader(), OpenIndex.FIELD, content);
    Covered own = Covered.by(List.copyOf(inFile), file, content);
    report.summary(
        "Overlap with " + path,
        List.of(
            Fact.of("k", "Least length", k),
            Fact.of("documents", "Documents that share a passage", hits.offered()),
            Fact.of("passages", "Passages", passages.size()),
            Fact.of(
                "longest",
                "Longest common substring",
                longest.map(CommonSubstring::length).orElse(0)),
            Fact.of("characters", "Characters of the file", own.characters()),
            Fact.share("covered", "Of those, in passages", own.covered(), own.characters())),
        passages.isEmpty() && longest.isPresent() ? finding(longest.get()) : null);
    if (output.isHtml()) {
      report.document(own);
    }
    for (Covered document : sharing) {
      report.document(document);
    }
    if (best.size() < hits.offered()) {
      report.omitted("documents", best.size(), hits.offered(), "--max-documents");
    }
    output.list(passages, report);
  }

  private Best<Hit> search(int maxDocuments) throws IOException {
    Best<Hit> hits =
        new Best<>(
            maxDocuments,
            Comparator.comparingDouble((Hit hit) -> -hit.score)
                .thenComparing(Hit::text, NamedText.ORDER));
    // All hits, because ties go by name: the order of documents differs from run to run.
    IndexSearcher searcher = corpus.searcher();
    Query query = searcher.rewrite(new SharedPassageQuery(OpenIndex.FIELD, content, k));
    Weight weight = searcher.createWeight(query, ScoreMode.COMPLETE, 1);
    for (LeafReaderContext leaf : corpus.reader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      if (scorer == null) {
        continue;
      }
      Bits live = leaf.reader().getLiveDocs();
      DocIdSetIterator matching = scorer.iterator();
      while (matching.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (live == null || live.get(matching.docID())) {
          int doc = leaf.docBase + matching.docID();
          hits.offer(new Hit(doc, scorer.score(), documents.text(doc)));
        }
      }
    }
    return hits;
  }

  private void compare(Hit hit) throws IOException {
    String other = corpus.text(hit.doc);
    List<Span> inDocument = new ArrayList<>();
    for (SharedPassage passage : new RabinKarp().sharedPassages(content, other, k)) {
      Set<Location> places = groups.computeIfAbsent(passage.text(), text -> new HashSet<>());
      passage.inFirst().forEach(span -> places.add(new Location(file, span.start(), span.end())));
      passage
          .inSecond()
          .forEach(span -> places.add(new Location(hit.text, span.start(), span.end())));
      inFile.addAll(passage.inFirst());
      inDocument.addAll(passage.inSecond());
    }
    sharing.add(Covered.by(inDocument, hit.text, other));
  }

  private Finding finding(CommonSubstring longest) throws IOException {
    Location own = new Location(file, longest.inText().start(), longest.inText().end());
    return new Finding(longest.length(), 2, List.of(own, documents.location(longest.inIndex())));
  }
}
