package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** What is known of the occurrences of each k-gram in a {@link GramTable}. */
public final class GramCounts {
  final boolean countsDocuments;
  private int size;

  /** Until {@link #finish}, each count is stored as its difference from the one before. */
  private long[] counts = new long[1];

  private int[] lefts = new int[0];
  private int[] lastDocuments = new int[0];
  private int[] documentCounts = new int[0];

  GramCounts(boolean countsDocuments) {
    this.countsDocuments = countsDocuments;
  }

  void clear() {
    Arrays.fill(counts, 0, size + 1, 0);
    size = 0;
  }

  /** Counts the first occurrence of a chain that starts at index {@code from} of the values. */
  void addNew(int length, int left, int[] values, int from, int document) {
    int first = size;
    size += length;
    if (size > lefts.length) {
      lefts = ArrayUtil.grow(lefts, size);
      counts = Arrays.copyOf(counts, lefts.length + 1);
      lastDocuments = Arrays.copyOf(lastDocuments, lefts.length);
      documentCounts = Arrays.copyOf(documentCounts, lefts.length);
    }
    counts[first]++;
    counts[size]--;
    lefts[first] = left;
    System.arraycopy(values, from, lefts, first + 1, length - 1);
    if (countsDocuments) {
      Arrays.fill(lastDocuments, first, size, document);
      Arrays.fill(documentCounts, first, size, 1);
    }
  }

  /** Counts another occurrence of a part of a chain. Documents must come in order. */
  void addAgain(int first, int length, int left, int document) {
    counts[first]++;
    counts[first + length]--;
    if (lefts[first] != left) {
      lefts[first] = DecodedText.BOUNDARY;
    }
    if (countsDocuments) {
      for (int gram = first; gram < first + length; gram++) {
        documentCounts[gram] += lastDocuments[gram] == document ? 0 : 1;
        lastDocuments[gram] = document;
      }
    }
  }

  void finish() {
    long count = 0;
    for (int gram = 0; gram < size; gram++) {
      count += counts[gram];
      counts[gram] = count;
    }
  }

  public long occurrences(int gram) {
    return counts[gram];
  }

  public int documents(int gram) {
    return documentCounts[gram];
  }

  int lastDocument(int gram) {
    return lastDocuments[gram];
  }

  /** Returns whether one and the same code point precedes all occurrences. */
  public boolean extendsLeft(int gram) {
    return lefts[gram] != DecodedText.BOUNDARY;
  }
}
