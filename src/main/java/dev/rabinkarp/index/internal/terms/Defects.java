package dev.rabinkarp.index.internal.terms;

import static dev.rabinkarp.index.internal.terms.PrefixTerms.first;
import static dev.rabinkarp.index.internal.terms.PrefixTerms.next;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a segment for which a search could miss a match. They stop counting once they
 * are deleted. Each set is null where it would be empty, as it nearly always is.
 */
public final class Defects {
  /** They have the field, but no marker. */
  private final @Nullable FixedBitSet unmarked;

  /** They have a marker, but not the length term that should follow. */
  private final @Nullable FixedBitSet cutShort;

  /** Other tokens come before a RabinKarpField's, whose positions are then not its blocks. */
  private final @Nullable FixedBitSet shifted;

  /**
   * Looks for defects.
   *
   * @param located the populations whose positions are taken for blocks of the text
   * @param unbalanced whether markers and length terms differ in number
   */
  Defects(
      LeafReader reader,
      String field,
      Terms terms,
      List<Population> populations,
      List<Population> located,
      boolean unbalanced)
      throws IOException {
    int maxDoc = reader.maxDoc();
    TermsEnum each = terms.iterator();
    int marked =
        populations.size() == 1
            ? populations.get(0).docCount()
            : docsWith(each, Marker.PREFIX, maxDoc).cardinality();
    // A document that another analyzer made no token of still has a norm.
    NumericDocValues norms = reader.getNormValues(field);
    if (marked == terms.getDocCount() && (norms == null || norms.cost() == marked)) {
      unmarked = null;
    } else {
      unmarked = norms == null ? docsWith(each, new BytesRef(), maxDoc) : new FixedBitSet(maxDoc);
      if (norms != null) {
        unmarked.or(norms);
      }
      unmarked.andNot(docsWith(each, Marker.PREFIX, maxDoc));
    }
    cutShort = unbalanced ? docsCutShort(terms, maxDoc) : null;
    shifted = docsShifted(each, located, maxDoc);
  }

  /** Throws if one of the documents is live. */
  public void check(LeafReader reader, String field) throws IOException {
    if (anyLive(unmarked, reader)) {
      throw Unanswerable.noFingerprints(field);
    }
    if (anyLive(cutShort, reader)) {
      throw Unanswerable.alteredText(field, "a value lost its last tokens");
    }
    if (anyLive(shifted, reader)) {
      throw Unanswerable.sharedName(field);
    }
  }

  private static boolean anyLive(@Nullable FixedBitSet docs, LeafReader reader) throws IOException {
    if (docs != null) {
      Bits live = reader.getLiveDocs();
      BitSetIterator each = new BitSetIterator(docs, 0);
      for (int doc = each.nextDoc(); doc != NO_MORE_DOCS; doc = each.nextDoc()) {
        if (live == null || live.get(doc)) {
          return true;
        }
      }
    }
    return false;
  }

  private static FixedBitSet docsWith(TermsEnum each, BytesRef prefix, int maxDoc)
      throws IOException {
    FixedBitSet docs = new FixedBitSet(maxDoc);
    PostingsEnum postings = null;
    for (BytesRef term = first(each, prefix); term != null; term = next(each, prefix)) {
      postings = each.postings(postings, PostingsEnum.NONE);
      docs.or(postings);
    }
    return docs;
  }

  private static FixedBitSet docsCutShort(Terms terms, int maxDoc) throws IOException {
    int[] begun = countWith(terms.iterator(), Marker.PREFIX, maxDoc);
    int[] ended = countWith(terms.iterator(), LengthTerm.PREFIX, maxDoc);
    FixedBitSet docs = new FixedBitSet(maxDoc);
    for (int doc = 0; doc < maxDoc; doc++) {
      // Without frequencies, values of like length share one length term.
      if (ended[doc] < (terms.hasFreqs() ? begun[doc] : Math.min(1, begun[doc]))) {
        docs.set(doc);
      }
    }
    return docs;
  }

  private static int[] countWith(TermsEnum each, BytesRef prefix, int maxDoc) throws IOException {
    int[] counts = new int[maxDoc];
    for (BytesRef term = first(each, prefix); term != null; term = next(each, prefix)) {
      PostingsEnum postings = each.postings(null, PostingsEnum.FREQS);
      for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
        counts[doc] += postings.freq();
      }
    }
    return counts;
  }

  private static @Nullable FixedBitSet docsShifted(
      TermsEnum each, List<Population> populations, int maxDoc) throws IOException {
    FixedBitSet docs = null;
    for (Population population : populations) {
      if (each.seekExact(population.marker().term())) {
        PostingsEnum markers = each.postings(null, PostingsEnum.POSITIONS);
        for (int doc = markers.nextDoc(); doc != NO_MORE_DOCS; doc = markers.nextDoc()) {
          if (markers.nextPosition() != 0) {
            docs = docs == null ? new FixedBitSet(maxDoc) : docs;
            docs.set(doc);
          }
        }
      }
    }
    return docs;
  }
}
