package dev.rabinkarp.repeats;

import static dev.rabinkarp.repeats.GramTable.NONE;

import java.io.IOException;

/**
 * Counts the k-grams in the spans that share a key, and can then replay their occurrences. Each
 * k-gram is counted with all of its occurrences, or else, if the table is full, with none.
 */
final class GramBucket {
  /** Takes one occurrence of a k-gram of the table. */
  interface Occurrences {
    void accept(int gram, long position) throws IOException;
  }

  final GramTable table;
  private final int k;
  private final boolean needsTwoDocuments;
  private final Worker worker;
  private final Text text;
  private final GramHash hasher;
  private final CodePoints decoded = new CodePoints();

  /** The occurrences, as runs that have consecutive positions and consecutive numbers. */
  private final Tape runs;

  GramBucket(Settings settings, Worker worker, Text text, int k, long seed) {
    this.k = k;
    this.needsTwoDocuments = settings.scope == Scope.ACROSS_DOCUMENTS;
    this.worker = worker;
    this.text = text;
    this.hasher = new GramHash(k, seed);
    this.table = new GramTable(text, worker.memory / 8, (int) settings.hashMask);
    this.runs = worker.newTape();
  }

  /** Starts a bucket with this many k-grams in its spans. */
  void clear(long occurrences) throws IOException {
    table.clear(occurrences);
    runs.clear();
  }

  /** Counts the k-grams of a span, and hands those that find no room to {@code overflow}. */
  void add(long span, int document, SpanCutter overflow) throws IOException {
    long position = Span.position(span);
    int grams = Span.grams(span);
    int left = text.codePointBefore(position);
    decoded.clear();
    text.appendCharacters(position, grams + k - 1, decoded);
    worker.worked(decoded.size);
    int[] values = decoded.values;
    int bytes = decoded.bytes(0, k);
    int hash = hasher.of(values);
    int gram = table.find(hash, position, bytes, values[0], values[k - 1]);
    int runStart = 0;
    int runGram = gram;
    long runPosition = position;
    for (int i = 1; ; i++) {
      if (gram != NONE) {
        table.count(gram, left, document);
      }
      if (i == grams) {
        break;
      }
      left = values[i - 1];
      int entering = values[i + k - 1];
      position += CodePoints.width(left);
      bytes += CodePoints.width(entering) - CodePoints.width(left);
      int previous = gram;
      gram = previous == NONE ? NONE : table.follow(previous, entering);
      if (gram == NONE) {
        hash = hasher.roll(previous == NONE ? hash : table.hash(previous), left, entering);
        gram = table.find(hash, position, bytes, values[i], entering);
        if (previous != NONE && gram != NONE) {
          table.setSuccessor(previous, gram);
        }
      }
      if (gram != (previous == NONE ? NONE : previous + 1)) {
        endRun(runGram, runStart, i - runStart, runPosition, overflow);
        runStart = i;
        runGram = gram;
        runPosition = position;
      }
    }
    endRun(runGram, runStart, grams - runStart, runPosition, overflow);
  }

  private void endRun(int firstGram, int start, int length, long position, SpanCutter overflow)
      throws IOException {
    if (firstGram == NONE) {
      overflow.cut(decoded, start, length, position);
      worker.worked(k);
    } else {
      runs.add(Span.of(position, length, true));
      runs.add(firstGram);
    }
  }

  /** Returns whether a k-gram of the table counts as repeated. */
  boolean repeats(int gram) {
    return needsTwoDocuments ? table.documents(gram) > 1 : table.occurrences(gram) > 1;
  }

  /** Hands over each occurrence of each repeated k-gram, by rising position. */
  void forEachRepeat(Occurrences consumer) throws IOException {
    Longs recorded = runs.read();
    for (long i = 0; i < recorded.size(); i += 2) {
      long run = recorded.get(i);
      long position = Span.position(run);
      int firstGram = (int) recorded.get(i + 1);
      for (int gram = firstGram, end = firstGram + Span.grams(run); gram < end; gram++) {
        if (repeats(gram)) {
          consumer.accept(gram, position);
        }
        position += table.firstWidth(gram);
      }
      worker.worked(Span.grams(run));
    }
  }
}
