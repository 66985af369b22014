package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.terms.TermsLayout;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;

/**
 * The documents of a segment that may share a k-gram with a text, and the ranges of their bytes
 * that hold every such k-gram whole.
 */
public final class CandidateBlocks extends DocIdSetIterator {
  // Rough costs in nanoseconds: of reaching a text, and of each of its bytes.
  private static final double DOC_VALUE = 100;
  private static final double STORED_DOCUMENT = 10_000;
  private static final double STORED_BYTE = 3;

  /** How to find candidates. Tests force the probes, which tiny segments would never choose. */
  public enum Strategy {
    CHEAPEST,
    PROBE,
    SCAN
  }

  private final SharedGrams grams;
  private final SegmentField segment;
  private final Strategy strategy;
  private final long leadCost;
  private final WorkMeter meter;
  private final int documents;
  private final FixedBitSet docs;
  private final FixedBitSet wholeDocs;

  /** The block size of {@code blocks}, which is the largest of any scheme in the segment. */
  private int shift;

  /** A document in the high half and a block in the low, distinct and ascending once complete. */
  private long[] blocks = new long[64];

  private int size;
  private int next;
  private int doc = -1;
  private boolean wholePending;
  private int from;
  private int to;

  /**
   * Leaves all work to the first move, where a search can be interrupted and may never get.
   *
   * @param leadCost at most how many documents will be asked about
   */
  CandidateBlocks(
      SharedGrams grams, SegmentField segment, Strategy strategy, long leadCost, WorkMeter meter)
      throws IOException {
    this.grams = grams;
    this.meter = meter;
    this.segment = segment;
    this.strategy = strategy;
    this.leadCost = leadCost;
    documents = segment.text().docCount();
    docs = new FixedBitSet(segment.reader().maxDoc());
    wholeDocs = new FixedBitSet(docs.length());
  }

  private void nominate() throws IOException {
    for (Layout layout : segment.layouts()) {
      if (layout instanceof TermsLayout terms) {
        shift = Math.max(shift, terms.scheme().blockShift());
      }
    }
    for (Layout layout : segment.layouts()) {
      double scan = Math.min(leadCost, layout.text().docCount()) * nanosToVerify(meanLength());
      double budget = strategy == Strategy.PROBE ? Double.POSITIVE_INFINITY : scan;
      if (strategy == Strategy.SCAN
          || !(layout instanceof TermsLayout terms && probe(terms, budget))) {
        wholeDocs.or(layout.documents());
      }
    }
    docs.or(wholeDocs);
    compact();
  }

  double meanLength() {
    return (double) segment.text().bytes() / documents;
  }

  double nanosToVerify(double bytes) {
    return bytes * grams.nanosPerByte()
        + (segment.text().inDocValues() ? DOC_VALUE : STORED_DOCUMENT + bytes * STORED_BYTE);
  }

  private boolean probe(TermsLayout layout, double budget) throws IOException {
    Scheme scheme = layout.scheme();
    boolean withBlocks = layout.usesBlocks();
    // An analyzer shifts the positions of a stored field's later values. Distances between grams
    // survive that, but places do not.
    boolean located = withBlocks && !layout.mayBeShifted();
    double perCandidate =
        nanosToVerify((double) (located ? scheme.blockSize() : segment.text().typicalLength()));
    Collection<Probe> probes =
        ProbePlanner.plan(grams, segment, scheme, perCandidate, budget, meter);
    if (probes == null) {
      return false;
    }
    int coarser = shift - scheme.blockShift();
    ProbeRunner.Nominations nominations =
        located ? (in, block) -> add(in, block >>> coarser) : (in, block) -> wholeDocs.set(in);
    ProbeRunner runner = new ProbeRunner(segment.terms().iterator(), withBlocks, meter);
    for (Probe probe : probes) {
      runner.run(probe, nominations);
    }
    return true;
  }

  private void add(int in, int block) {
    if (size == blocks.length) {
      compact();
      blocks = ArrayUtil.grow(blocks, 4 * size);
    }
    blocks[size++] = (long) in << Integer.SIZE | block;
    docs.set(in);
  }

  private void compact() {
    Arrays.sort(blocks, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || blocks[i] != blocks[distinct - 1]) {
        blocks[distinct++] = blocks[i];
      }
    }
    size = distinct;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    if (doc < 0) {
      nominate();
    }
    doc = target < docs.length() ? docs.nextSetBit(target) : NO_MORE_DOCS;
    wholePending = doc != NO_MORE_DOCS && wholeDocs.get(doc);
    long first = (wholePending ? doc + 1L : doc) << Integer.SIZE;
    int found = Arrays.binarySearch(blocks, next, size, first);
    next = found < 0 ? -found - 1 : found;
    return doc;
  }

  @Override
  public long cost() {
    return documents;
  }

  /** Moves to the document's next range, which does not touch the last, if there is one. */
  boolean nextRange() {
    if (wholePending) {
      wholePending = false;
      from = 0;
      to = Integer.MAX_VALUE;
      return true;
    } else if (!hasBlock()) {
      return false;
    }
    from = clamp(blockStart() - grams.maxBytes);
    do {
      to = clamp(blockStart() + (1L << shift) + grams.maxBytes);
      next++;
    } while (hasBlock() && blockStart() - grams.maxBytes <= to);
    return true;
  }

  private boolean hasBlock() {
    return next < size && blocks[next] >>> Integer.SIZE == doc;
  }

  private long blockStart() {
    return (blocks[next] & 0xFFFFFFFFL) << shift;
  }

  private static int clamp(long offset) {
    return (int) Math.max(0, Math.min(offset, Integer.MAX_VALUE));
  }

  int from() {
    return from;
  }

  /** Returns the end of the range, which may lie past the text. */
  int to() {
    return to;
  }
}
