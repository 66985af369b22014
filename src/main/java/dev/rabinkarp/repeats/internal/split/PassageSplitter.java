package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the passages that start with one k-gram, given all of its places.
 *
 * <p>A string is a passage if it repeats, and at one of its places neither the string with the
 * character before it nor the string with the character after it does. The places of a group are
 * compared with one of them, the pivot, and sorted by where and how they part from it. That shows
 * each prefix of the pivot's text that could be a passage, with all of its places. Places that part
 * in the same way form a group for the next level, as in quicksort. A group whose places all follow
 * one character holds no passage and is dropped, so copies of a long text are not compared again
 * for each short repeat inside it.
 */
final class PassageSplitter implements PairShuffle.Reader {
  /**
   * The length of agreement for the pivot itself, and for places that follow it beyond interest.
   */
  private static final int BEYOND = Integer.MAX_VALUE;

  private static final int MAX_WIDTH = 4;

  private final int k;
  private final Worker worker;
  private final CorpusText text;
  private final DocumentTable documents;
  private final boolean ownedByDocuments;
  private final @Nullable OutermostPlaces outermost;
  private final PassageStore.Writer passages;
  private final PivotMatcher matcher;
  private final LeftContexts contexts = new LeftContexts();
  private final SplittableRandom random;
  private final PairSorter sorter;
  private final Tape merged;

  // Groups, each as its size, the bytes that it shares, and its members: position and left context.
  private Tape level;
  private Tape nextLevel;

  PassageSplitter(
      long seed, CorpusCopy corpus, Scope scope, int k, Worker worker, PassageStore.Writer passages)
      throws IOException {
    this.k = k;
    this.random = new SplittableRandom(seed);
    this.worker = worker;
    this.text = corpus.text();
    this.documents = corpus.documents();
    this.ownedByDocuments = scope == Scope.ACROSS_DOCUMENTS;
    this.outermost =
        scope == Scope.BETWEEN_CORPORA ? new OutermostPlaces(corpus.ownStart(), worker) : null;
    this.passages = passages;
    this.matcher = new PivotMatcher(text, worker);
    this.sorter = worker.newSorter();
    this.merged = worker.newTape();
    this.level = worker.newTape();
    this.nextLevel = worker.newTape();
  }

  @Override
  public void see(long[] keys, long[] positions, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      text.prefetch(positions[i], k);
    }
  }

  /** Reads pairs of a key for a k-gram and one of its positions, and splits each k-gram's group. */
  @Override
  public void read(PairMerger places) throws IOException {
    while (!places.exhausted()) {
      for (long key = places.key(); !places.exhausted() && places.key() == key; places.advance()) {
        level.add(places.value() << DecodedText.BITS | text.codePointBefore(places.value()));
        worker.worked(Long.BYTES);
      }
      // In a periodic text the first place is the one pivot that leaves nothing to do.
      split(level.read(), 0, level.size(), k, 0);
      level.clear();
      while (nextLevel.size() > 0) {
        splitNextLevel();
      }
    }
  }

  private void splitNextLevel() throws IOException {
    Tape filled = nextLevel;
    nextLevel = level;
    level = filled;
    Longs groups = level.read();
    for (long at = 0; at < groups.size(); ) {
      long end = at + 2 + groups.get(at);
      split(groups, at + 2, end, (int) groups.get(at + 1), random.nextLong(at + 2, end));
      at = end;
    }
    level.clear();
  }

  private void split(Longs members, long from, long to, int shared, long pivotIndex)
      throws IOException {
    long pivot = members.get(pivotIndex);
    int reach = shared;
    matcher.reset(position(pivot), shared, BEYOND);
    for (long i = from; i < to; i++) {
      long member = members.get(i);
      if (member != pivot && !sameLeft(member, pivot)) {
        reach = Math.max(reach, compare(member, BEYOND));
      }
    }
    // Past the reach, only places that follow the pivot's own left context are left.
    matcher.reset(position(pivot), shared, (int) Math.min(BEYOND, (long) reach + MAX_WIDTH));
    for (long i = from; i < to; i++) {
      long member = members.get(i);
      if (member == pivot) {
        sorter.add(key(BEYOND, 0), member);
      } else if (sameLeft(member, pivot)) {
        compare(member, reach);
      }
    }
    walk(sorted(), position(pivot));
    sorter.clear();
    merged.clear();
  }

  /** Files a member under where and how it parts from the pivot, and returns where. */
  private int compare(long member, int reach) throws IOException {
    long position = position(member);
    long end = text.startOfCharacter(position + matcher.match(position));
    int length = (int) (end - position);
    sorter.add(length > reach ? key(BEYOND, 0) : key(length, text.codePointAt(end)), member);
    return length;
  }

  private Longs sorted() throws IOException {
    sorter.sort();
    if (sorter.size() <= sorter.runSize()) {
      return sorter.read();
    }
    for (PairMerger pairs = new PairMerger(List.of(sorter)); !pairs.exhausted(); pairs.advance()) {
      merged.add(pairs.key());
      merged.add(pairs.value());
      worker.worked(Long.BYTES);
    }
    return merged.read();
  }

  /**
   * Goes from the pivot's longest shared prefix to its shortest. The places of each are the pairs
   * read so far, and the contexts of those that repeat no further to the right are nominated.
   */
  private void walk(Longs pairs, long pivot) throws IOException {
    contexts.clear();
    passages.startPlaces();
    if (outermost != null) {
      outermost.start();
    }
    int pivotOwner = owner(pivot);
    boolean repeats = false;
    long listed = 0;
    for (long from = 0; from < pairs.size(); ) {
      long key = pairs.get(from);
      long to = from;
      for (; to < pairs.size() && pairs.get(to) == key; to += 2) {
        long position = position(pairs.get(to + 1));
        repeats =
            repeats || !(position == pivot || LeftContexts.sameOwner(pivotOwner, owner(position)));
      }
      addBranch(pairs, from, to);
      int length = length(key);
      if (repeats && (to == pairs.size() || length(pairs.get(to)) != length)) {
        if (contexts.anyNomineeAlone()) {
          if (outermost != null) {
            outermost.list(contexts, passages);
          }
          for (; outermost == null && listed < to; listed += 2) {
            passages.addPlace(position(pairs.get(listed + 1)));
          }
          passages.addPassage(length, text.codePoints(pivot, pivot + length));
          worker.worked(length);
        }
        contexts.keepNominees(0);
        if (outermost != null) {
          outermost.withdraw();
        }
      }
      from = to;
    }
  }

  /** Takes in the places that part from the pivot in one way, and queues them if they go on. */
  private void addBranch(Longs pairs, long from, long to) throws IOException {
    long key = pairs.get(from);
    long first = pairs.get(from + 1);
    int firstOwner = owner(position(first));
    int nominees = contexts.nominees();
    boolean repeats = false;
    boolean extendsLeft = true;
    for (long i = from; i < to; i += 2) {
      long member = pairs.get(i + 1);
      int owner = owner(position(member));
      contexts.add(left(member), owner);
      repeats |= i > from && !LeftContexts.sameOwner(firstOwner, owner);
      extendsLeft &= sameLeft(member, first);
      worker.worked(Long.BYTES);
    }
    int next = (int) key & DecodedText.MASK;
    boolean goesOn = repeats && next != DecodedText.BOUNDARY;
    for (long i = from; outermost != null && i < to; i += 2) {
      outermost.add(position(pairs.get(i + 1)), left(pairs.get(i + 1)), goesOn);
    }
    if (!goesOn) {
      return;
    }
    contexts.keepNominees(nominees);
    if (!extendsLeft) {
      nextLevel.add((to - from) / 2);
      nextLevel.add((long) length(key) + DecodedText.width(next));
      for (long i = from; i < to; i += 2) {
        nextLevel.add(pairs.get(i + 1));
      }
    }
  }

  private int owner(long position) throws IOException {
    if (outermost != null) {
      return outermost.sideOf(position);
    }
    return ownedByDocuments ? documents.ordAt(position) : LeftContexts.NO_OWNER;
  }

  private static long position(long member) {
    return member >>> DecodedText.BITS;
  }

  private static int left(long member) {
    return (int) member & DecodedText.MASK;
  }

  private static boolean sameLeft(long first, long second) {
    return left(first) == left(second) && left(first) != DecodedText.BOUNDARY;
  }

  /** Sorts the longest agreement first. */
  private static long key(int length, int next) {
    return (long) (BEYOND - length) << DecodedText.BITS | next;
  }

  private static int length(long key) {
    return BEYOND - (int) (key >>> DecodedText.BITS);
  }
}
