package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongValues;
import org.jspecify.annotations.Nullable;

/** The terms of a view by their ordinals, read from the text. It belongs to one thread. */
final class Dictionary {
  final long size;
  private final TextReader text;
  private final LongValues postings;
  private final LongValues firstPostings;
  private final @Nullable LongValues offsets;
  private final @Nullable LongValues lengths;

  Dictionary(OrderedText source) throws IOException {
    ValueOrder order = source.order();
    ValueOrder.Spans spans = order.spans();
    size = order.terms();
    text = new TextReader(source.text());
    postings = order.postings().get();
    firstPostings = order.firstPostings().get();
    offsets = spans == null ? null : spans.offsets().get();
    lengths = spans == null ? null : spans.lengths().get();
  }

  /** Returns a term, which is valid until the next one is read or sought. */
  BytesRef term(long ord) throws IOException {
    return start(Objects.checkIndex(ord, size), Integer.MAX_VALUE);
  }

  private BytesRef start(long ord, int limit) throws IOException {
    int doc = (int) postings.get(firstPostings.get(ord));
    int offset = offsets == null ? 0 : (int) offsets.get(ord);
    int length = lengths == null ? text.length(doc) : (int) lengths.get(ord);
    return text.read(doc, offset, Math.min(length, limit));
  }

  /** Reads no more of a term than tells it from {@code target}. */
  private int compare(long ord, BytesRef target) throws IOException {
    return start(ord, target.length + 1).compareTo(target);
  }

  /**
   * Returns the ordinal of {@code target}, or {@code -1 - o} if {@code o} is the first beyond it.
   *
   * @param near an ordinal that it probably follows closely, as in an automaton's seeks, or -1
   */
  long find(BytesRef target, long near) throws IOException {
    long low = 0;
    long high = size - 1;
    long step = near < 0 ? 0 : 1;
    long probe = near < 0 ? high >>> 1 : Math.min(near, high);
    while (low <= high) {
      int order = compare(probe, target);
      if (order == 0) {
        return probe;
      } else if (order < 0) {
        low = probe + 1;
      } else {
        high = probe - 1;
        step = 0;
      }
      probe = step == 0 ? (low + high) >>> 1 : Math.min(probe + step, high);
      step *= 4;
    }
    return -1 - low;
  }

  int docFreq(long ord) {
    return (int) (firstPostings.get(ord + 1) - firstPostings.get(ord));
  }

  DocList postings(long ord) {
    return new DocList(postings, firstPostings.get(ord), firstPostings.get(ord + 1));
  }
}
