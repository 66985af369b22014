package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.Arrays;

/**
 * Chooses the places of a passage that two corpora share: those that lie inside no longer shared
 * string, and for a corpus without such a place its first. All places can be quadratic in number.
 */
final class OutermostPlaces {
  private final long ownStart;

  /** The places that repeat no further to the right, each with its left context. */
  private final Tape nominees;

  /** For the reference and the own corpus, the first place so far. */
  private final long[] first = new long[2];

  OutermostPlaces(long ownStart, Worker worker) {
    this.ownStart = ownStart;
    this.nominees = worker.newTape();
  }

  int sideOf(long position) {
    return position < ownStart ? 0 : 1;
  }

  /** Starts on the prefixes of another pivot. */
  void start() throws IOException {
    Arrays.fill(first, Long.MAX_VALUE);
    withdraw();
  }

  /** Takes in a place of the current prefix, and so of all shorter ones. */
  void add(long position, int left, boolean repeatsFurther) throws IOException {
    first[sideOf(position)] = Math.min(first[sideOf(position)], position);
    if (!repeatsFurther) {
      nominees.add(position << DecodedText.BITS | left);
    }
  }

  /** Lists the places of the current prefix. */
  void list(LeftContexts contexts, PassageStore.Writer passages) throws IOException {
    passages.startPlaces();
    int sides = 0;
    Longs places = nominees.read();
    for (long i = 0; i < places.size(); i++) {
      if (contexts.isAlone((int) places.get(i) & DecodedText.MASK)) {
        long position = places.get(i) >>> DecodedText.BITS;
        passages.addPlace(position);
        sides |= 1 << sideOf(position);
      }
    }
    for (int side = 0; side < first.length; side++) {
      if ((sides & 1 << side) == 0) {
        passages.addPlace(first[side]);
      }
    }
  }

  /** Moves on to a shorter prefix, at which all places so far repeat further. */
  void withdraw() throws IOException {
    nominees.clear();
  }
}
