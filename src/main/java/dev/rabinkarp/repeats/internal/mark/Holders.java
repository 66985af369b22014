package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.count.GramBucket;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.lucene.util.ArrayUtil;

/**
 * Lists the documents that hold each repeated k-gram of a bucket, and tells each occurrence which
 * other documents hold it. Consecutive k-grams that always occur together form a <i>segment</i>,
 * and share one list.
 */
final class Holders implements GramSearch.Visitor {
  /** Takes a range of positions in one document, all of whose k-grams another document holds. */
  interface Shares {
    void add(int ord, int holder, long start, long end) throws IOException;
  }

  /** The occurrences of k-grams that have more holders than a list takes. */
  final RangeTape common;

  private final int maxHolders;
  private final boolean againstReference;
  private final int firstOwn;
  private final DocumentTable documents;
  private final Worker worker;
  private final Shares shares;

  // By the first k-gram of a segment. A size above maxHolders means that holders were left out.
  private int[] ends = new int[0];
  private int[] listStarts = new int[0];
  private int[] listSizes = new int[0];
  private int[] lists = new int[0];

  /**
   * Against a reference corpus, its first holders are credited with a common k-gram. Otherwise none
   * is.
   */
  Holders(CorpusCopy corpus, Scope scope, int maxHolders, Worker worker, Shares shares)
      throws IOException {
    this.common = new RangeTape(worker);
    this.maxHolders = maxHolders;
    this.againstReference = scope == Scope.BETWEEN_CORPORA;
    this.firstOwn = corpus.firstOwn();
    this.documents = corpus.documents();
    this.worker = worker;
    this.shares = shares;
  }

  @Override
  public void visit(GramBucket bucket) throws IOException {
    int size = bucket.table.size();
    findSegments(bucket, size);
    // As many segments at a time as the memory holds lists for.
    long room = Math.min(1 << 26, worker.memory / 16 / Integer.BYTES);
    for (int gram = 0; gram < size; ) {
      int from = gram;
      int used = 0;
      do {
        listStarts[gram] = used;
        listSizes[gram] = 0;
        used += Math.min(maxHolders, bucket.counts.documents(gram));
        gram = ends[gram];
      } while (gram < size && used < room);
      int to = gram;
      lists = ArrayUtil.growNoCopy(lists, used);
      IntPredicate selected = each -> each >= from && each < to && bucket.repeats(each);
      bucket.replay(selected, this::list);
      bucket.replay(selected, (first, last, position) -> share(bucket, first, last, position));
    }
  }

  private void findSegments(GramBucket bucket, int size) throws IOException {
    ends = ArrayUtil.growNoCopy(ends, size + 1);
    listStarts = ArrayUtil.growNoCopy(listStarts, size);
    listSizes = ArrayUtil.growNoCopy(listSizes, size);
    Arrays.fill(ends, 0, size, 0);
    bucket.replay(
        bucket::repeats,
        (first, last, position) -> {
          ends[first] = 1;
          ends[last + 1] = 1;
        });
    for (int gram = size - 1, end = size; gram >= 0; gram--) {
      boolean starts = ends[gram] != 0;
      ends[gram] = end;
      end = starts ? gram : end;
    }
  }

  private void list(int first, int last, long position) throws IOException {
    int ord = documents.ordAt(position);
    if (againstReference && ord >= firstOwn) {
      return;
    }
    for (int gram = first; gram <= last; gram = ends[gram]) {
      int size = listSizes[gram];
      if (size == 0 || (size <= maxHolders && lists[listStarts[gram] + size - 1] != ord)) {
        if (size < maxHolders) {
          lists[listStarts[gram] + size] = ord;
        }
        listSizes[gram]++;
      }
    }
  }

  private void share(GramBucket bucket, int first, int last, long position) throws IOException {
    int ord = documents.ordAt(position);
    for (int gram = first; ord >= firstOwn && gram <= last; gram = ends[gram]) {
      long start = position + bucket.table.distance(first, gram);
      long end = bucket.end(gram, ends[gram] - 1, start);
      int size = listSizes[gram];
      if (size > maxHolders) {
        common.add(start, end);
        size = againstReference ? maxHolders : 0;
      }
      for (int i = listStarts[gram]; i < listStarts[gram] + size; i++) {
        if (lists[i] != ord) {
          shares.add(ord, lists[i], start, end);
        }
      }
      worker.worked(size);
    }
  }
}
