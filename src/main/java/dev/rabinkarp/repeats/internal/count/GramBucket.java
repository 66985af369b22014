package dev.rabinkarp.repeats.internal.count;

import static dev.rabinkarp.repeats.internal.count.GramTable.NONE;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.job.Resources;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
import java.util.function.IntPredicate;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts the k-grams in the spans that share a key, and can then replay their occurrences. Each
 * k-gram is counted with all of its occurrences, or else, if the table is full, with none.
 */
public final class GramBucket {
  /** Takes an occurrence of consecutive k-grams of one chain, from the first to the last. */
  public interface Occurrences {
    void accept(int first, int last, long position) throws IOException;
  }

  public final GramTable table;
  public final GramCounts counts;
  private final int k;
  private final Scope scope;
  private final CorpusCopy corpus;
  private final Worker worker;
  private final CorpusText text;
  private final GramHash hasher;
  private final DecodedText decoded = new DecodedText();

  private final RunTape runs;

  /** For each k-gram, the next that differs in being selected; complemented if it is not. */
  private int[] stretchEnds = new int[0];

  GramBucket(
      Resources resources,
      Scope scope,
      Worker worker,
      CorpusCopy corpus,
      int k,
      long seed,
      GramCounts counts)
      throws IOException {
    this.k = k;
    this.scope = scope;
    this.corpus = corpus;
    this.worker = worker;
    this.text = corpus.text();
    this.hasher = new GramHash(k, seed);
    this.table = new GramTable(k, text, hasher, worker.memory / 8, (int) resources.hashMask);
    this.counts = counts;
    this.runs = new RunTape(worker.newTape());
  }

  /** Starts a bucket with at least this many k-grams in its spans. */
  void clear(int occurrences) {
    table.clear(occurrences);
    counts.clear();
  }

  /** Ends a bucket. */
  void release() throws IOException {
    runs.clear();
  }

  void prefetch(long span) throws IOException {
    text.prefetch(GramSpan.position(span), GramSpan.grams(span) + k - 1);
  }

  /** Counts the k-grams of a span, and hands those that find no room to {@code overflow}. */
  void add(long span, int document, SpanCutter overflow) throws IOException {
    long position = GramSpan.position(span);
    int grams = GramSpan.grams(span);
    int left = text.codePointBefore(position);
    decoded.clear();
    text.appendCharacters(position, grams + k - 1, decoded);
    worker.worked(decoded.size);
    int[] values = decoded.values;
    int bytes = decoded.bytes(0, k);
    int hash = hasher.of(values);
    int previous = NONE;
    for (int from = 0; ; ) {
      int gram = previous == NONE ? NONE : table.follow(previous, values[from + k - 1]);
      if (gram == NONE) {
        gram = table.find(hash, position, bytes);
      }
      int length;
      if (gram != NONE) {
        length = table.matchChain(gram, values, from, grams);
        counts.addAgain(gram, length, left, document);
        hash = table.hash(gram + length - 1);
      } else {
        int size = table.size();
        length = table.addChain(values, from, grams, hash, position, bytes);
        hash = table.lastHash();
        if (table.size() > size) {
          gram = size;
          counts.addNew(length, left, values, from, document);
        }
      }
      if (gram == NONE) {
        overflow.cut(decoded, from, length, position);
        worker.worked(k);
      } else {
        runs.add(gram, length, position);
        if (previous != NONE) {
          table.setSuccessor(previous, gram);
        }
      }
      int to = from + length;
      if (to == grams) {
        return;
      }
      previous = gram == NONE ? NONE : gram + length - 1;
      left = values[to - 1];
      hash = hasher.roll(hash, left, values[to + k - 1]);
      int passed = decoded.bytes(from, to);
      position += passed;
      bytes += decoded.bytes(from + k, to + k) - passed;
      from = to;
    }
  }

  /** Returns whether a k-gram of the table counts as repeated. */
  public boolean repeats(int gram) {
    return switch (scope) {
      case ANYWHERE, WITHIN_DOCUMENTS -> counts.occurrences(gram) > 1;
      case ACROSS_DOCUMENTS -> counts.documents(gram) > 1;
      case BETWEEN_CORPORA ->
          table.firstPosition(gram) < corpus.ownStart()
              && counts.lastDocument(gram) >= corpus.firstOwn();
    };
  }

  /** Returns where an occurrence of the k-grams from {@code first} to {@code last} ends. */
  public long end(int first, int last, long position) {
    return position + table.distance(first, last) + table.bytes(last);
  }

  /** Hands over all occurrences of the selected k-grams, by rising position. */
  public void replay(IntPredicate selected, Occurrences consumer) throws IOException {
    if (!findStretches(selected)) {
      return;
    }
    runs.replay(
        (first, grams, start) -> {
          for (int gram = first, end = first + grams; gram < end; ) {
            int stretchEnd = stretchEnds[gram];
            if (stretchEnd > 0) {
              long position = start + table.distance(first, gram);
              consumer.accept(gram, Math.min(end, stretchEnd) - 1, position);
            }
            gram = Math.max(stretchEnd, ~stretchEnd);
          }
          worker.worked(grams);
        });
  }

  /** Returns whether any k-gram is selected. */
  private boolean findStretches(IntPredicate selected) {
    int size = table.size();
    if (stretchEnds.length < size) {
      stretchEnds = ArrayUtil.grow(stretchEnds, size);
    }
    int end = ~size;
    for (int gram = size - 1; gram >= 0; gram--) {
      if (selected.test(gram) != end > 0) {
        end = end > 0 ? ~(gram + 1) : gram + 1;
      }
      stretchEnds[gram] = end;
    }
    return end != ~size;
  }
}
