package dev.rabinkarp.cli.internal.search;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Puts out what tasks print side by side as if they had run one after the other, in bounded memory.
 * A task that is ahead keeps its output, and waits for its turn when that grows too large.
 */
final class Turns {
  private static final int BUFFER = 1 << 19;
  private static final int PARKED_BYTES = 1 << 23;
  private static final int PARKING_COST = 1 << 10;

  /** Output that starts with a group of lines is parted from any earlier group. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Piece(byte[] bytes, int length, boolean startsGroup) {}

  private final OutputStream out;
  private final byte[] groupSeparator;
  private final boolean interactive;
  private final Map<Long, Piece> parked = new HashMap<>();
  private long parkedBytes;
  private boolean anyGroup;
  private volatile long turn;
  private volatile boolean stopped;

  /** With {@code interactive}, nothing is held back that could be shown. */
  Turns(OutputStream out, byte[] groupSeparator, boolean interactive) {
    this.out = out;
    this.groupSeparator = groupSeparator;
    this.interactive = interactive;
  }

  /** Waits until all tasks before {@code ticket} are out, or throws if the search has stopped. */
  synchronized void await(long ticket) {
    try {
      while (turn != ticket && !stopped) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      stop();
    }
    checkRunning();
  }

  void checkRunning() {
    if (stopped) {
      throw new CancellationException();
    }
  }

  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  private synchronized boolean park(long ticket, Piece piece) {
    if (turn == ticket || parkedBytes + piece.length() > PARKED_BYTES) {
      return false;
    }
    byte[] copy = Arrays.copyOf(piece.bytes(), piece.length());
    parked.put(ticket, new Piece(copy, copy.length, piece.startsGroup()));
    parkedBytes += copy.length + PARKING_COST;
    return true;
  }

  /** Ends a turn, and returns the output of the next task if that has finished. */
  private synchronized @Nullable Piece pass() {
    long next = turn + 1;
    turn = next;
    Piece piece = parked.remove(next);
    if (piece == null) {
      notifyAll();
    } else {
      parkedBytes -= piece.length() + PARKING_COST;
    }
    return piece;
  }

  /** Only the thread whose turn it is comes here. */
  private void emit(Piece piece) throws IOException {
    if (piece.startsGroup() && anyGroup) {
      out.write(groupSeparator);
    }
    anyGroup |= piece.startsGroup();
    out.write(piece.bytes(), 0, piece.length());
    if (interactive) {
      out.flush();
    }
  }

  /** The output of one thread, for one task after another. Flushing it does nothing. */
  final class Lane extends OutputStream {
    private byte[] buffer = new byte[1 << 12];
    private int size;
    private long ticket;
    private boolean hasGroup;
    private boolean startsGroup;

    void begin(long task) {
      ticket = task;
      hasGroup = false;
    }

    boolean hasTurn() {
      return turn == ticket;
    }

    void awaitTurn() {
      await(ticket);
    }

    /** Parts the lines that follow from any before them, in this task or an earlier one. */
    void startGroup() throws IOException {
      if (hasGroup) {
        write(groupSeparator);
      } else {
        hasGroup = true;
        startsGroup = true;
      }
    }

    @Override
    public void write(int b) throws IOException {
      if (size == buffer.length) {
        makeRoom();
      }
      buffer[size++] = (byte) b;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      int done = 0;
      while (length - done > buffer.length - size) {
        int count = buffer.length - size;
        System.arraycopy(bytes, offset + done, buffer, size, count);
        size += count;
        done += count;
        makeRoom();
      }
      System.arraycopy(bytes, offset + done, buffer, size, length - done);
      size += length - done;
    }

    private void makeRoom() throws IOException {
      if (buffer.length < BUFFER) {
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      } else {
        drain();
      }
    }

    /** Shows what there is, if somebody is waiting for it or the input has {@code paused}. */
    void show(boolean paused) throws IOException {
      if ((paused || interactive) && hasTurn()) {
        drain();
        out.flush();
      }
    }

    private void drain() throws IOException {
      awaitTurn();
      emit(new Piece(buffer, size, startsGroup));
      size = 0;
      startsGroup = false;
    }

    void finish() throws IOException {
      if (park(ticket, new Piece(buffer, size, startsGroup))) {
        size = 0;
        startsGroup = false;
        return;
      }
      drain();
      for (Piece next; (next = pass()) != null; ) {
        emit(next);
      }
    }
  }
}
