package dev.rabinkarp.internal;

import java.io.IOException;
import java.util.function.Consumer;

/**
 * Counts one thread's work, and asks at intervals whether the search is to stop. A unit of work is
 * about a nanosecond, or a byte of text.
 */
public final class WorkMeter {
  private static final int INTERVAL = 1 << 16;

  /** Throws if the work is to stop. */
  public interface Check {
    void run() throws IOException;
  }

  private final Check check;
  private final Consumer<Object> keeper;
  private long untilPoll = INTERVAL;
  private long bytesRead;

  /** Creates a meter that runs {@code check} at intervals. */
  public WorkMeter(Check check) {
    this(check, value -> {});
  }

  /** Creates a meter for a search that holds on to what {@code keeper} is given, until it ends. */
  public WorkMeter(Check check, Consumer<Object> keeper) {
    this.check = check;
    this.keeper = keeper;
  }

  /** Keeps the result of some work alive for the rest of the search. */
  void keep(Object value) {
    keeper.accept(value);
  }

  /** Accounts for text that was read, and throws if the search is to stop. */
  public void read(int bytes) throws IOException {
    bytesRead += bytes;
    spend(bytes);
  }

  /** Accounts for other work, and throws if the search is to stop. */
  public void spend(long work) throws IOException {
    untilPoll -= work;
    if (untilPoll < 0) {
      check.run();
      untilPoll = INTERVAL;
    }
  }

  /** Returns the bytes read so far. */
  public long bytesRead() {
    return bytesRead;
  }
}
