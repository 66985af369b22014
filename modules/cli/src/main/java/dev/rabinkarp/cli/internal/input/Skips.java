package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.SkipList;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Names and counts all that is left out. Any thread may report to it. */
public final class Skips {
  /** Why something is left out. It is an error if text that was asked for is missing. */
  enum Reason {
    BINARY("binary", false),
    LINK("symbolic link", false),
    LOOP("symbolic link loop", false),
    SAME_FILE("hard link", false),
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

  private final @Nullable Terminal terminal;
  private final boolean muted;
  private final @Nullable Runnable gate;
  private final Tally tally;

  /** Creates a report to {@code terminal}, and to its {@link Terminal#skipped} list. */
  public Skips(Terminal terminal) {
    this(terminal, false, null, new Tally());
  }

  private Skips(@Nullable Terminal terminal, boolean muted, @Nullable Runnable gate, Tally tally) {
    this.terminal = terminal;
    this.muted = muted;
    this.gate = gate;
    this.tally = tally;
  }

  /** Returns a report that only counts, for a second pass over the same files. */
  public static Skips silent() {
    return new Skips(null, true, null, new Tally());
  }

  /** Returns a view that prints nothing, though errors still decide the exit status. */
  public Skips muted() {
    return new Skips(terminal, true, gate, tally);
  }

  /** Returns a view that runs {@code gate} before each message, which can so wait for its turn. */
  public Skips after(Runnable gate) {
    return new Skips(terminal, muted, gate, tally);
  }

  /** Names a file, or for a {@code line} over 0 a record, that is left out. */
  void skip(String path, long line, Reason reason, String detail) {
    SkipList.Item item = new SkipList.Item(path, line, reason.words, detail);
    tell(item.message(), reason.error);
    tally.add(reason, line > 0);
    if (terminal != null) {
      terminal.skipped().add(item);
    }
  }

  /** Names a file that cannot be read. */
  public void unreadable(String path, IOException cause) {
    skip(path, 0, Reason.UNREADABLE, Failures.reason(cause));
  }

  /** Counts a record that is named together with others. */
  void count(Reason reason) {
    tally.add(reason, true);
    if (terminal != null) {
      terminal.skipped().addUnnamed(1);
    }
  }

  /** Notes that a file was not skipped. */
  public void noteRead() {
    tally.anyRead = true;
  }

  /** Tells the user something of a file that does not change the exit status. */
  public void warn(String place, String message) {
    tell(place + ": " + message, false);
  }

  /** Reports that a file lacks a field altogether. */
  void lacksName(String path, String message) {
    fail(path, message);
    if (terminal != null) {
      terminal.skipped().add(new SkipList.Item(path, 0, Reason.NO_FIELD.words, message));
    }
  }

  /** Tells the user of an error in a file. */
  public void fail(String place, String message) {
    tell(place + ": " + message, true);
  }

  private void tell(String message, boolean error) {
    if (gate != null && (error || !muted)) {
      gate.run();
    }
    if (terminal != null && error) {
      terminal.markFailed();
    }
    if (terminal != null && !muted) {
      terminal.warn(message);
    }
  }

  /** Returns how many records were left out. */
  public long records() {
    return tally.records.sum();
  }

  /** Prints how many things were left out for each reason. It is an error if all files were. */
  public void summarise() {
    summarise(true);
  }

  /** Like {@link #summarise()}, where the caller says whether reading nothing is an error. */
  public void summarise(boolean needsFiles) {
    long total = 0;
    StringJoiner reasons = new StringJoiner(", ", " (", ")");
    for (Map.Entry<Reason, Long> count : tally.counts().entrySet()) {
      total += count.getValue();
      reasons.add(count.getKey().words + ": " + count.getValue());
    }
    if (total > 0) {
      String all = tally.anyRead ? "" : "; every file was skipped, so nothing was read";
      tell("skipped " + total + reasons + all, needsFiles && !tally.anyRead);
    }
  }

  private static final class Tally {
    private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
    final LongAdder records = new LongAdder();
    volatile boolean anyRead;

    synchronized void add(Reason reason, boolean record) {
      counts.put(reason, counts.getOrDefault(reason, 0L) + 1);
      records.add(record ? 1 : 0);
    }

    synchronized Map<Reason, Long> counts() {
      return new EnumMap<>(counts);
    }
  }
}
