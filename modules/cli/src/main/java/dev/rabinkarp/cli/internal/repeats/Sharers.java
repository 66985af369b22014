package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Origin;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.repeats.Attribution;
import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.DocumentPair;
import dev.rabinkarp.repeats.Sharing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Option;

/** Reports which documents share text with which: as pairs, or as documents with their sources. */
final class Sharers {
  /** How many items of a page open side by side, and how many passages link their sides. */
  private static final int ATTACHED = 20;

  private static final int LINKS = 2000;

  /** A document that holds one sentence many times shares no more than one that holds it once. */
  private static final Comparator<DocumentPair> MOST_SHARED =
      Comparator.comparingInt(
              (DocumentPair pair) -> -Math.min(pair.first().covered(), pair.second().covered()))
          .thenComparingInt(pair -> -Math.max(pair.first().covered(), pair.second().covered()))
          .thenComparingInt(pair -> pair.first().doc())
          .thenComparingInt(pair -> pair.second().doc());

  private static final Comparator<Attribution> LARGEST_SHARE =
      Comparator.comparingDouble(
              (Attribution each) ->
                  -(double) each.coverage().covered() / Math.max(1, each.coverage().characters()))
          .thenComparingInt(each -> -each.coverage().covered())
          .thenComparingInt(each -> each.coverage().doc());

  @Option(
      names = "--max-holders",
      paramLabel = "N",
      description =
          "Text that more than N documents hold counts for no pair. Its sources are its first N"
              + " holders in another corpus, and none within one. Default: 50.")
  private int maxHolders = 50;

  private long matching;

  void validate(int least) {
    if (maxHolders < least) {
      throw new CliException("--max-holders must be " + least + " or more, not " + maxHolders);
    }
  }

  /** Ranks the pairs of a corpus, and returns the text that any two documents share. */
  Coverage pairs(
      Workbench bench, NamedDocuments corpus, int k, int limit, boolean html, Reporter report)
      throws IOException {
    Best<DocumentPair> best = new Best<>(limit, MOST_SHARED);
    Sharing sharing =
        bench.ask("Comparing", bench.repeats(corpus), job -> job.pairs(k, maxHolders, best::offer));
    report.summary(
        "Pairs of documents",
        facts(
            k,
            sharing,
            Fact.of("pairs", "Pairs that share a passage", best.offered()),
            "Counted for no pair"),
        null);
    int attached = html ? 0 : ATTACHED;
    for (DocumentPair pair : best.sorted()) {
      Covered first = corpus.covered(pair.first());
      Covered second = corpus.covered(pair.second());
      report.pair(first, second);
      if (attached++ < ATTACHED) {
        report.attach(
            Comparison.of(bench, corpus, pair.first().doc(), corpus, pair.second().doc(), k, LINKS)
                .sides(first, second));
      }
    }
    best.noteOmitted("pairs", "--limit", report);
    return sharing.coverage();
  }

  /** What a report on sources lists. */
  record Listing(String title, int documents, int sources, boolean html) {}

  /**
   * Lists some documents with their sources in a corpus, which may be they, and returns their
   * coverage.
   */
  Coverage sources(
      Workbench bench,
      NamedDocuments own,
      NamedDocuments corpus,
      int k,
      Listing listing,
      Reporter report)
      throws IOException {
    Best<Attribution> best = new Best<>(listing.documents(), LARGEST_SHARE);
    Sharing sharing =
        bench.ask(
            "Comparing",
            own.equals(corpus) ? bench.repeats(own) : bench.against(own, corpus),
            job ->
                job.sources(
                    k,
                    maxHolders,
                    each -> {
                      matching += each.coverage().covered() > 0 ? 1 : 0;
                      best.offer(
                          new Attribution(
                              each.coverage(),
                              each.sources().stream().limit(listing.sources()).toList()));
                    }));
    report.summary(
        listing.title(),
        facts(
            k,
            sharing,
            Fact.of("matching", "Documents with a passage", matching),
            "With more holders than that"),
        null);
    int attached = listing.html() ? 0 : ATTACHED;
    for (Attribution each : best.sorted()) {
      List<Origin> sources = new ArrayList<>();
      for (Attribution.Share share : each.sources()) {
        sources.add(new Origin(corpus.text(numberOf(share)), share.covered()));
      }
      Covered document = own.covered(each.coverage());
      report.document(document, sources);
      if (!sources.isEmpty() && attached++ < ATTACHED) {
        Comparison found =
            Comparison.of(
                bench,
                own,
                each.coverage().doc(),
                corpus,
                numberOf(each.sources().get(0)),
                k,
                LINKS);
        report.attach(found.sides(document, found.covered(false, 0)));
      }
    }
    best.noteOmitted("documents", "--max-documents", report);
    return sharing.coverage();
  }

  private static int numberOf(Attribution.Share source) {
    return source.doc() < 0 ? ~source.doc() : source.doc();
  }

  private List<Fact> facts(int k, Sharing sharing, Fact found, String common) {
    Coverage coverage = sharing.coverage();
    return List.of(
        Fact.of("k", "Least length", k),
        Fact.of("documents", "Documents", coverage.documents()),
        found,
        Fact.of("characters", "Characters", coverage.characters()),
        Fact.share("covered", "In shared passages", coverage.covered(), coverage.characters()),
        Fact.of("maxHolders", "Most holders of a passage", maxHolders),
        Fact.share("common", common, sharing.common(), coverage.characters()));
  }
}
