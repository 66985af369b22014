package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Groups the cuts that have the same text. A hash nominates a group, and the text decides. */
public final class CostlyCuts {
  /** Cuts with one text of {@code length} code points, of which {@code first} is the number. */
  public record Group(long first, int length, long count) {
    long removed() {
      return length * count;
    }
  }

  private static final Comparator<Group> COSTLIEST_FIRST =
      Comparator.comparingLong(Group::removed).reversed().thenComparingLong(Group::first);

  private final CutTable cuts;
  private final CorpusText text;
  private final Job job;

  public CostlyCuts(Job job, CorpusCopy corpus, CutTable cuts) throws IOException {
    this.job = job;
    this.cuts = cuts;
    this.text = corpus.original().text;
  }

  /** Returns the groups that remove the most, and of equal ones those that come first. */
  public List<Group> best(int limit) throws IOException {
    PairSorter sorter = sortedByHash();
    PriorityQueue<Group> best = new PriorityQueue<>(COSTLIEST_FIRST.reversed());
    List<Group> groups = new ArrayList<>();
    for (PairMerger sorted = new PairMerger(List.of(sorter)); !sorted.exhausted(); groups.clear()) {
      for (long key = sorted.key(); !sorted.exhausted() && sorted.key() == key; sorted.advance()) {
        add(sorted.value(), groups);
      }
      best.addAll(groups);
      while (best.size() > limit) {
        best.remove();
      }
    }
    sorter.clear();
    return best.stream().sorted(COSTLIEST_FIRST).toList();
  }

  /** Returns the text of a group's cuts. */
  public String text(Group group) throws IOException {
    return text.string(cuts.start(group.first()), bytes(group.first()));
  }

  private PairSorter sortedByHash() throws IOException {
    PairSorter sorter = job.mainWorker().newSorter();
    for (long cut = 0; cut < cuts.size(); cut++) {
      long hash = text.hash(cuts.start(cut), cuts.end(cut), job.resources.seed);
      sorter.add(PairShuffle.spread(hash & job.resources.hashMask), cut);
      job.mainWorker().worked(bytes(cut));
    }
    sorter.sort();
    return sorter;
  }

  private void add(long cut, List<Group> groups) throws IOException {
    long start = cuts.start(cut);
    int bytes = bytes(cut);
    job.mainWorker().worked(bytes);
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      if (bytes(group.first()) == bytes
          && text.commonPrefix(cuts.start(group.first()), start, 0, bytes) == bytes) {
        groups.set(i, new Group(group.first(), group.length(), group.count() + 1));
        return;
      }
    }
    groups.add(new Group(cut, text.codePoints(start, start + bytes), 1));
  }

  private int bytes(long cut) throws IOException {
    return (int) (cuts.end(cut) - cuts.start(cut));
  }
}
