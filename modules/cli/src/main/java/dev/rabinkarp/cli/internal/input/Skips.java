package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Names and counts all that is left out. */
public final class Skips {
  /** Why something is left out. It is an error if text that was asked for is missing. */
  enum Reason {
    BINARY("binary", false),
    LINK("symbolic link", false),
    LOOP("symbolic link loop", false),
    SPECIAL("not a regular file", false),
    OVER_MAX_SIZE("over --max-size", false),
    TOO_LARGE("too large", true),
    UNREADABLE("unreadable", true),
    MALFORMED("malformed", true),
    NO_FIELD("without the field", false);

    private final String words;
    private final boolean error;

    Reason(String words, boolean error) {
      this.words = words;
      this.error = error;
    }
  }

  private final Terminal terminal;
  private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
  private long errors;

  /** Creates a report to {@code terminal}. */
  public Skips(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Names a file, or a file and line, that is left out. {@code detail} may be empty. */
  void skip(String place, Reason reason, String detail) {
    count(reason);
    String message = place + ": skipped, " + reason.words + (detail.isEmpty() ? "" : ": " + detail);
    if (reason.error) {
      terminal.fail(message);
    } else {
      terminal.warn(message);
    }
  }

  void unreadable(String place, IOException cause) {
    skip(place, Reason.UNREADABLE, Failures.reason(cause));
  }

  /** Counts something that is named together with others. */
  void count(Reason reason) {
    counts.merge(reason, 1L, Long::sum);
    errors += reason.error ? 1 : 0;
  }

  void warn(String place, String message) {
    terminal.warn(place + ": " + message);
  }

  void fail(String place, String message) {
    errors++;
    terminal.fail(place + ": " + message);
  }

  long errors() {
    return errors;
  }

  /** Prints how many things were left out for each reason, if any were. */
  public void summarise() {
    long total = 0;
    StringJoiner reasons = new StringJoiner(", ", " (", ")");
    for (Map.Entry<Reason, Long> count : counts.entrySet()) {
      total += count.getValue();
      reasons.add(count.getKey().words + ": " + count.getValue());
    }
    if (total > 0) {
      terminal.warn("skipped " + total + reasons);
    }
  }
}
