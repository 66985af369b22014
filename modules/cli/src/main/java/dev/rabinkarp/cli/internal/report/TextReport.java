package dev.rabinkarp.cli.internal.report;

import static dev.rabinkarp.cli.internal.Terminal.printable;
import static dev.rabinkarp.cli.internal.report.Fact.count;
import static dev.rabinkarp.cli.internal.report.Fact.number;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.text.CollisionReport.Collision;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A report for people at a terminal. Control characters are escaped. */
final class TextReport implements Reporter {
  private static final int EXCERPT_LINES = 6;
  private static final int EXCERPT_CHARACTERS = 400;

  private final Terminal terminal;
  private final int maxPlaces;
  private boolean inTable;

  TextReport(Terminal terminal, int maxPlaces) {
    this.terminal = terminal;
    this.maxPlaces = maxPlaces;
  }

  @Override
  public void summary(String title, List<Fact> facts, @Nullable Finding longest)
      throws IOException {
    int width = facts.stream().mapToInt(fact -> fact.label().length()).max().orElse(0);
    for (Fact fact : facts) {
      line(fact.label() + ":" + " ".repeat(width + 1 - fact.label().length()) + fact.display());
    }
    if (longest != null) {
      block("Longest: ", longest);
    }
  }

  @Override
  public void document(Covered document, @Nullable List<Origin> sources) throws IOException {
    if (!inTable) {
      heading(row("covered", "characters", "share", "document"));
      inTable = true;
    }
    String share = Fact.percent(document.covered(), document.characters());
    line(
        row(
            number(document.covered()),
            number(document.characters()),
            share,
            document.text().label()));
    for (Origin source : sources == null ? List.<Origin>of() : sources) {
      line(
          row(
              number(source.covered()),
              "",
              Fact.percent(source.covered(), document.characters()),
              "  in " + source.text().label()));
    }
  }

  @Override
  public void pair(Covered first, Covered second) throws IOException {
    heading(count(Math.min(first.covered(), second.covered()), "character") + " shared");
    for (Covered side : List.of(first, second)) {
      line(
          String.format(
              Locale.ROOT,
              "%8s of %s",
              Fact.percent(side.covered(), side.characters()),
              side.text().label()));
    }
  }

  @Override
  public void cut(Finding cut) throws IOException {
    withFirstPlace(
        count(cut.length() * cut.count(), "character") + " in " + count(cut.count(), "cut"), cut);
  }

  private static String row(String covered, String characters, String share, String label) {
    return String.format(Locale.ROOT, "%11s %11s %6s  %s", covered, characters, share, label);
  }

  @Override
  public void passage(Finding passage) throws IOException {
    block("", passage);
  }

  private void block(String prefix, Finding finding) throws IOException {
    heading(prefix + count(finding.length(), "character") + ", " + count(finding.count(), "place"));
    List<Location> places = finding.withAtMost(maxPlaces).places();
    for (Location place : places) {
      line("  " + place.text().locate(place.start()));
    }
    if (places.size() < finding.count()) {
      line("  and " + count(finding.count() - places.size(), "more place"));
    }
    excerpt(finding);
  }

  @Override
  public void gram(Finding gram, int documents) throws IOException {
    withFirstPlace(count(gram.count(), "place") + " in " + count(documents, "document"), gram);
  }

  private void withFirstPlace(String title, Finding finding) throws IOException {
    heading(title);
    Location place = finding.places().get(0);
    line("  " + place.text().locate(place.start()));
    excerpt(finding);
  }

  private void excerpt(Finding finding) throws IOException {
    String text = finding.text();
    int end =
        text.offsetByCodePoints(
            0, Math.min(text.codePointCount(0, text.length()), EXCERPT_CHARACTERS));
    int start = 0;
    for (int lines = 0; lines < EXCERPT_LINES && start < end; lines++) {
      int lineFeed = text.indexOf('\n', start);
      int stop = lineFeed < 0 ? end : Math.min(lineFeed, end);
      line("  | " + text.substring(start, stop));
      start = Math.min(stop + 1, end);
    }
    if (start < text.length()) {
      line("  and " + count(text.codePointCount(start, text.length()), "more character"));
    }
  }

  @Override
  public void collision(Collision collision) throws IOException {
    heading(
        "Fingerprint "
            + Long.toUnsignedString(collision.fingerprint())
            + ", "
            + count(collision.count(), "string"));
    for (String string : collision.strings()) {
      line("  | " + string);
    }
    if (collision.strings().size() < collision.count()) {
      line("  and " + count(collision.count() - collision.strings().size(), "more string"));
    }
  }

  @Override
  public void omitted(String items, long listed, long total, String option) throws IOException {
    line("");
    line(
        "Listed "
            + number(listed)
            + " of "
            + number(total)
            + " "
            + items
            + "; raise "
            + option
            + " for more.");
  }

  @Override
  public void finish() {}

  private void heading(String text) throws IOException {
    terminal.print(terminal.colours() ? "\n\033[1m" + text + "\033[0m\n" : "\n" + text + "\n");
  }

  private void line(String text) throws IOException {
    terminal.print(printable(text) + "\n");
  }
}
