package dev.rabinkarp.cli.internal;

/** Shows how far a long task has come. Any thread may report to it. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private final String label;
  private long done;
  private long total;
  private long nextDraw = System.nanoTime();

  ProgressBar(Terminal terminal, String label, long total) {
    this.terminal = terminal;
    this.label = label;
    this.total = total;
  }

  /** Records that {@code amount} more is done. */
  public synchronized void add(long amount) {
    set(done + amount, total);
  }

  /** Records that {@code done} of {@code total} is done. A total of 0 stands for an unknown one. */
  public synchronized void set(long done, long total) {
    boolean completes = this.done < total && done >= total;
    this.done = done;
    this.total = total;
    long now = System.nanoTime();
    if (completes || now - nextDraw >= 0) {
      nextDraw = now + REDRAW_NANOS;
      terminal.status(total > 0 ? bar(Math.min(1, (double) done / total)) : label + " " + done);
    }
  }

  private String bar(double share) {
    int filled = (int) (share * WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    return label + " [" + bar + "] " + (int) (share * 100) + "%";
  }

  /** Erases the bar. */
  @Override
  public void close() {
    terminal.status("");
  }
}
