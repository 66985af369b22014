package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Reporter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the items that come first in some order, and counts all. */
final class Best<T> {
  private final int capacity;
  private final Comparator<T> order;
  private final PriorityQueue<T> lastOnTop;
  private long offered;

  Best(int capacity, Comparator<T> order) {
    this.capacity = capacity;
    this.order = order;
    this.lastOnTop = new PriorityQueue<>(order.reversed());
  }

  void offer(T item) {
    offered++;
    lastOnTop.add(item);
    if (lastOnTop.size() > capacity) {
      lastOnTop.remove();
    }
  }

  long offered() {
    return offered;
  }

  List<T> sorted() {
    return lastOnTop.stream().sorted(order).toList();
  }

  /** Reports the best documents, and says so if those are not all. */
  static void list(Best<Covered> documents, String option, Reporter report) throws IOException {
    for (Covered document : documents.sorted()) {
      report.document(document);
    }
    documents.noteOmitted("documents", option, report);
  }

  /** Says so if some items were not kept. */
  void noteOmitted(String items, String option, Reporter report) throws IOException {
    if (lastOnTop.size() < offered) {
      report.omitted(items, lastOnTop.size(), offered, option);
    }
  }
}
