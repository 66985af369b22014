package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.text.CollisionReport.Collision;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where results go: a summary first, then any items, and {@link #finish} at last. */
public interface Reporter {
  /** Reports the figures, and the longest passage if it was looked for and exists. */
  void summary(String title, List<Fact> facts, @Nullable Finding longest) throws IOException;

  /** Reports the coverage of one text. */
  default void document(Covered document) throws IOException {
    document(document, null);
  }

  /** Reports the coverage of one text, and where that text is from if that was looked for. */
  void document(Covered document, @Nullable List<Origin> sources) throws IOException;

  /** Reports two texts, each with what it shares with the other. */
  void pair(Covered first, Covered second) throws IOException;

  /** Reports a text that is cut out {@link Finding#count} times, with its first place. */
  void cut(Finding cut) throws IOException;

  /** Lets the reader open the pair or document that was reported last, if the format can. */
  default void attach(Sides sides) throws IOException {}

  /** Reports a passage. */
  void passage(Finding passage) throws IOException;

  /** Reports a frequent k-gram with its first place. */
  void gram(Finding gram, int documents) throws IOException;

  /** Reports different strings with one fingerprint. */
  void collision(Collision collision) throws IOException;

  /**
   * Reports that a list was cut short.
   *
   * @param items what it lists, such as "passages"
   * @param option the option that lists more
   */
  void omitted(String items, long listed, long total, String option) throws IOException;

  /** Shows two texts next to each other, if the format can. */
  default void sideBySide(Covered first, Covered second) throws IOException {}

  /** Completes the output. A report that failed is not finished. */
  void finish() throws IOException;
}
