package dev.rabinkarp.index.internal.terms;

import static dev.rabinkarp.index.internal.terms.PrefixTerms.first;
import static dev.rabinkarp.index.internal.terms.PrefixTerms.next;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.source.Unanswerable;
import dev.rabinkarp.index.internal.terms.Census.Population;
import java.io.IOException;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents of a segment whose fingerprints could miss a match. Where the counts in the
 * term dictionary agree, as they nearly always do, it visits no document.
 */
final class Defects {
  private final LeafReader reader;
  private final FieldInfo info;
  private final Terms terms;
  private final Census census;

  /** The documents to scan, or null if there are none. */
  @Nullable FixedBitSet unusable;

  /** Those among them that have no marker, and those of these that may well lack the field. */
  @Nullable FixedBitSet unmarked;

  @Nullable FixedBitSet traceless;

  /** Says what is wrong with the first that were found. */
  String reason = "";

  Defects(LeafReader reader, FieldInfo info, Terms terms, Census census) {
    this.reader = reader;
    this.info = info;
    this.terms = terms;
    this.census = census;
  }

  private void add(FixedBitSet docs, String why) {
    if (unusable != null) {
      unusable.or(docs);
    } else if (!docs.scanIsEmpty()) {
      unusable = docs.clone();
      reason = why;
    }
  }

  /** Gives up on all documents that have the field. */
  void addAll(String why) throws IOException {
    add(marked(), why);
  }

  private FixedBitSet marked() throws IOException {
    FixedBitSet docs = new FixedBitSet(reader.maxDoc());
    census.addDocuments(terms, true, docs);
    census.addDocuments(terms, false, docs);
    return docs;
  }

  /** Adds the documents that have the field but no marker. */
  void findUnmarked() throws IOException {
    // Only a stored field can have several values in a document, and so several markers.
    boolean mayOverlap = census.hasText(false) && census.populations.size() > 1;
    long marked = mayOverlap ? marked().cardinality() : census.marked;
    // A document that another analyzer made no token of still has a norm, or a doc value.
    NumericDocValues norms = info.hasNorms() ? reader.getNormValues(info.name) : null;
    if (marked > 0 && marked == terms.getDocCount() && (norms == null || norms.cost() == marked)) {
      return;
    }
    FixedBitSet traced = traced();
    FixedBitSet docs = traced.clone();
    if (norms == null && info.getDocValuesType() == DocValuesType.NONE) {
      docs.set(0, docs.length());
      traceless = docs.clone();
      traceless.andNot(traced);
    }
    docs.andNot(marked());
    unmarked = docs;
    add(docs, "it has no fingerprints");
  }

  /** Returns the documents for which the index, stored fields aside, shows the field. */
  private FixedBitSet traced() throws IOException {
    FixedBitSet docs = new FixedBitSet(reader.maxDoc());
    DocIdSetIterator values = null;
    if (info.hasNorms()) {
      values = reader.getNormValues(info.name);
    } else if (info.getDocValuesType() != DocValuesType.NONE) {
      values = FieldExistsQuery.getDocValuesDocIdSetIterator(info.name, reader);
    } else if (info.getPointDimensionCount() > 0 || info.hasVectorValues()) {
      throw Unanswerable.noText(info.name);
    }
    if (values != null) {
      docs.or(values);
    }
    // In an index that Lucene 8 created, a document can have terms and none of these.
    if (values != null && docs.cardinality() >= terms.getDocCount()) {
      return docs;
    }
    TermsEnum each = terms.iterator();
    PostingsEnum postings = null;
    while (each.next() != null) {
      postings = each.postings(postings, PostingsEnum.NONE);
      docs.or(postings);
    }
    return docs;
  }

  /** Adds the documents that have a marker, but not the length term that should follow. */
  void findCutShort() throws IOException {
    if (!census.balanced) {
      add(docsCutShort(terms, reader.maxDoc()), "a value lost its last tokens");
    }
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

  /** Adds the documents in which other tokens move a RabinKarpField's positions off its blocks. */
  void findShifted() throws IOException {
    for (Population population : census.populations) {
      Marker marker = population.marker();
      if (marker.inDocValues()
          && TermsLayout.usesBlocks(terms, marker.scheme(), census.typicalLength)) {
        FixedBitSet docs = new FixedBitSet(reader.maxDoc());
        PostingsEnum markers = Marker.postings(terms, marker.term(), PostingsEnum.POSITIONS);
        for (int doc = markers.nextDoc(); doc != NO_MORE_DOCS; doc = markers.nextDoc()) {
          if (markers.nextPosition() != 0) {
            docs.set(doc);
          }
        }
        add(docs, "a RabinKarpField shares its name with another indexed field");
      }
    }
  }
}
