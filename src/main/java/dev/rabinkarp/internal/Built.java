package dev.rabinkarp.internal;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ThreadInterruptedException;
import org.jspecify.annotations.Nullable;

/**
 * A structure that a query builds when a search first needs it, and then shares between segments,
 * threads and searches. Thread-safe.
 *
 * <p>A cache asks a query for its size when it takes it in and again when it drops it, and the two
 * must agree. So the first answer of {@link #ramBytesUsed} stands: the size of the structure if it
 * is there, else the bytes reserved for it. One that is built later and does not fit is held only
 * by the searches that use it.
 */
public final class Built<T extends Accountable> implements Accountable {
  /** Builds the structure, spending on the meter as it goes. */
  public interface Builder<T> {
    T build(WorkMeter meter) throws IOException;
  }

  private static final long UNTOLD = -1;
  private static final int WAIT_MILLIS = 5;

  private final long reserved;
  private final boolean forWholeSearch;
  private boolean building;
  private long told;
  private @Nullable T held;
  private @Nullable WeakReference<T> lent;

  /** Creates an empty holder, which counts {@code reserved} bytes if it is asked while empty. */
  public Built(long reserved) {
    this(reserved, true);
  }

  private Built(long reserved, boolean forWholeSearch) {
    this.reserved = reserved;
    this.forWholeSearch = forWholeSearch;
    told = forWholeSearch ? UNTOLD : 0;
  }

  /** Creates a holder for something that only its users hold, such as the slices of a segment. */
  public static <T extends Accountable> Built<T> whileUsed() {
    return new Built<>(0, false);
  }

  /** Returns the structure. A build that is stopped leaves nothing, and the next caller builds. */
  public T get(WorkMeter meter, Builder<T> builder) throws IOException {
    T value = share(meter, builder);
    if (forWholeSearch) {
      meter.keep(value);
    }
    return value;
  }

  private T share(WorkMeter meter, Builder<T> builder) throws IOException {
    while (true) {
      T value = peek();
      if (value != null) {
        return value;
      }
      if (claimOrWait()) {
        try {
          value = builder.build(meter);
          put(value);
          return value;
        } finally {
          release();
        }
      }
      meter.spend(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
    }
  }

  /** Returns whether it falls to this thread to build. Otherwise it waits a little for another. */
  @SuppressWarnings("WaitNotInLoop") // the loop is the caller's, which must not poll under the lock
  private synchronized boolean claimOrWait() {
    if (building) {
      try {
        wait(WAIT_MILLIS);
      } catch (InterruptedException e) {
        throw new ThreadInterruptedException(e);
      }
      return false;
    }
    building = peek() == null;
    return building;
  }

  private synchronized void release() {
    building = false;
    notifyAll();
  }

  private synchronized @Nullable T peek() {
    return lent == null ? held : lent.get();
  }

  private synchronized void put(T value) {
    if (told == UNTOLD || value.ramBytesUsed() <= told) {
      held = value;
    } else {
      lent = new WeakReference<>(value);
    }
  }

  @Override
  public synchronized long ramBytesUsed() {
    if (told == UNTOLD) {
      told = held == null ? reserved : held.ramBytesUsed();
    }
    return told;
  }
}
