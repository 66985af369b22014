package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.NamedText;
import dev.rabinkarp.cli.internal.report.Sides;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Place;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The passages that two sets of documents share. There may be millions, so they are kept as ints.
 */
final class Comparison {
  /** A passage is its length, and then each place as a document and two offsets. */
  private static final int PLACE = 3;

  private final NamedDocuments first;
  private final NamedDocuments second;
  private final int firstBase;
  private final int secondBase;
  private final List<int[]> passages = new ArrayList<>();

  /** The offsets in passages, by document; those of the first set are complemented. */
  private final Map<Integer, BitSet> marked = new HashMap<>();

  private long count;
  private int longest;

  /** Creates an empty comparison, in which the library counts documents from the bases on. */
  Comparison(NamedDocuments first, int firstBase, NamedDocuments second, int secondBase) {
    this.first = first;
    this.second = second;
    this.firstBase = firstBase;
    this.secondBase = secondBase;
  }

  /** Compares one document with another, and keeps at most {@code limit} passages. */
  static Comparison of(
      Workbench bench,
      NamedDocuments first,
      int firstDoc,
      NamedDocuments second,
      int secondDoc,
      int k,
      long limit)
      throws IOException {
    Repeats repeats = bench.against(second.only(secondDoc), first.only(firstDoc)).withThreads(1);
    return new Comparison(first, firstDoc, second, secondDoc).add(repeats.passages(k), limit);
  }

  /** Takes in and closes the passages of the second set against the first. */
  Comparison add(Passages found, long limit) throws IOException {
    try (found) {
      for (Passage passage; (passage = found.next()) != null; count++) {
        longest = Math.max(longest, passage.length());
        if (count < limit) {
          passages.add(pack(passage));
        }
        for (Place place : passage.places()) {
          marked.computeIfAbsent(place.doc(), doc -> new BitSet()).set(place.start(), place.end());
        }
      }
    }
    return this;
  }

  long count() {
    return count;
  }

  int longest() {
    return longest;
  }

  /** Returns the number of passages that were kept, the longest first. */
  int kept() {
    return passages.size();
  }

  Finding finding(int index) throws IOException {
    return unpack(passages.get(index));
  }

  Finding finding(Passage passage) throws IOException {
    return unpack(pack(passage));
  }

  Covered covered(boolean inFirst, int number) throws IOException {
    NamedDocuments documents = inFirst ? first : second;
    int doc = (inFirst ? firstBase : secondBase) + number;
    return Covered.by(
        marked.getOrDefault(inFirst ? ~number : number, new BitSet()),
        documents.text(doc),
        documents.content(doc));
  }

  /** Returns the two documents with these ranges, linked by the passages that reach into them. */
  Sides sides(Covered left, Covered right) throws IOException {
    BitSet counted = new BitSet();
    left.ranges().forEach(range -> counted.set(range.start(), range.end()));
    List<Finding> links = new ArrayList<>();
    for (int[] passage : passages) {
      if (!counted.get(passage[2], passage[3]).isEmpty()) {
        links.add(unpack(passage));
      }
    }
    return new Sides(left, right, links);
  }

  private static int[] pack(Passage passage) {
    int[] packed = new int[1 + PLACE * passage.places().size()];
    int at = 0;
    packed[at++] = passage.length();
    for (Place place : passage.places()) {
      packed[at++] = place.doc();
      packed[at++] = place.start();
      packed[at++] = place.end();
    }
    return packed;
  }

  private Finding unpack(int[] packed) throws IOException {
    List<Location> places = new ArrayList<>();
    for (int at = 1; at < packed.length; at += PLACE) {
      int doc = packed[at];
      NamedText text = doc < 0 ? first.text(firstBase + ~doc) : second.text(secondBase + doc);
      places.add(new Location(text, packed[at + 1], packed[at + 2]));
    }
    return new Finding(packed[0], places.size(), places);
  }
}
