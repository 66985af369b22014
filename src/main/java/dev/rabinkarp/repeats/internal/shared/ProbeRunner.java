package dev.rabinkarp.repeats.internal.shared;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;

/**
 * Intersects the postings of one probe after another, by document and then by block. Only a few
 * postings are ever open, however long the text is.
 */
final class ProbeRunner {
  /** Receives a block that holds the rarest gram of a satisfied probe. */
  interface Nominations {
    void add(int doc, int block);
  }

  private final TermsEnum terms;
  private final boolean withBlocks;
  private final WorkMeter meter;
  private final PostingsEnum[] postings = new PostingsEnum[ProbePlanner.MAX_PARTS];
  private int[] blocks = new int[16];

  /** Without blocks, it intersects by document alone and nominates block 0. */
  ProbeRunner(TermsEnum terms, boolean withBlocks, WorkMeter meter) {
    this.meter = meter;
    this.terms = terms;
    this.withBlocks = withBlocks;
  }

  void run(Probe probe, Nominations nominations) throws IOException {
    int size = probe.parts().size();
    for (int i = 0; i < size; i++) {
      Probe.Gram gram = probe.parts().get(i).gram();
      terms.seekExact(gram.term, gram.state);
      postings[i] =
          terms.postings(postings[i], withBlocks ? PostingsEnum.POSITIONS : PostingsEnum.NONE);
    }
    for (int doc = align(postings[0].nextDoc(), size);
        doc != NO_MORE_DOCS;
        doc = align(postings[0].nextDoc(), size)) {
      int count = readBlocks();
      meter.spend((long) count * ProbePlanner.POSTING);
      for (int i = 1; i < size && count > 0 && withBlocks; i++) {
        count = retain(count, postings[i], probe.parts().get(i));
      }
      for (int i = 0; i < count; i++) {
        nominations.add(doc, blocks[i]);
      }
    }
  }

  /** Returns the first document from the rarest gram's current one on that has all the grams. */
  private int align(int first, int size) throws IOException {
    int doc = first;
    for (int i = 1; i < size && doc != NO_MORE_DOCS; ) {
      int other = postings[i].docID() < doc ? postings[i].advance(doc) : postings[i].docID();
      if (other == doc) {
        i++;
      } else {
        meter.spend(ProbePlanner.POSTING);
        doc = postings[0].advance(other);
        i = 1;
      }
    }
    return doc;
  }

  private int readBlocks() throws IOException {
    if (!withBlocks) {
      return 1;
    }
    int count = postings[0].freq();
    blocks = ArrayUtil.growNoCopy(blocks, count);
    for (int i = 0; i < count; i++) {
      blocks[i] = postings[0].nextPosition();
    }
    return count;
  }

  /** Keeps the blocks that have another gram at the right distance. */
  private int retain(int count, PostingsEnum other, Probe.Part part) throws IOException {
    int least = part.least();
    int most = part.most();
    int left = other.freq() - 1;
    long block = other.nextPosition();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      while (block - least < blocks[i]) {
        if (left-- == 0) {
          return kept;
        }
        block = other.nextPosition();
      }
      if (block - most <= blocks[i]) {
        blocks[kept++] = blocks[i];
      }
    }
    return kept;
  }
}
