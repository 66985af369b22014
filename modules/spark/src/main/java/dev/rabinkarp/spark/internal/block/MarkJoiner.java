package dev.rabinkarp.spark.internal.block;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/** Turns the marks in a partition's blocks into ranges, document by document. */
public final class MarkJoiner implements Iterator<MarkedText> {
  private final int k;
  private final Iterator<KeyedBlock> blocks;
  private final Inbox marks;
  private final Cover repeated = new Cover();
  private final Cover later = new Cover();
  private @Nullable TextBlock block;

  /** The documents of the block that are done. */
  private int done;

  /** The code points that earlier blocks hold of the next document. */
  private int before;

  public MarkJoiner(SearchSpec spec, Iterator<KeyedBlock> blocks, Inbox marks) {
    this.k = spec.k();
    this.blocks = blocks;
    this.marks = marks;
  }

  @Override
  public boolean hasNext() {
    return current() != null;
  }

  @Override
  public MarkedText next() {
    TextBlock current = current();
    if (current == null) {
      throw new NoSuchElementException();
    }
    read(current, current.ends()[done]);
    before = 0;
    return new MarkedText(current.checksums()[done++], repeated.take(), later.take());
  }

  /** Returns the block in which the next document ends, if there is one. */
  private @Nullable TextBlock current() {
    while (block == null || done == block.ends().length) {
      if (!blocks.hasNext()) {
        return null;
      }
      if (block != null) {
        read(block, block.owned());
        before += Utf8Steps.count(block.text(), start(block), block.owned());
      }
      KeyedBlock next = blocks.next();
      try {
        SnippetVerifier.receive(next, marks);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      repeated.runs = new MarkRuns(next.repeated);
      later.runs = new MarkRuns(next.later);
      block = next.source;
      done = 0;
    }
    return block;
  }

  private int start(TextBlock current) {
    return done == 0 ? 0 : current.ends()[done - 1] + 1;
  }

  private void read(TextBlock current, int to) {
    repeated.read(current.text(), start(current), to);
    later.read(current.text(), start(current), to);
  }

  /** The ranges that one kind of marks covers in the next document. */
  private final class Cover {
    private final IntsRefBuilder ranges = new IntsRefBuilder();
    MarkRuns runs = new MarkRuns(new BitSet(0));

    void read(byte[] text, int from, int to) {
      for (int at = from, index = before; runs.next(to); at = runs.end) {
        int start = index + Utf8Steps.count(text, at, runs.start);
        index = start + Utf8Steps.count(text, runs.start, runs.end);
        int last = ranges.length() - 1;
        if (last > 0 && start <= ranges.intAt(last)) {
          ranges.setLength(last);
        } else {
          ranges.append(start);
        }
        ranges.append(index + k - 1);
      }
    }

    int[] take() {
      int[] taken = Arrays.copyOf(ranges.ints(), ranges.length());
      ranges.clear();
      return taken;
    }
  }
}
