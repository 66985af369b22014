package dev.rabinkarp.index.internal;

import static dev.rabinkarp.index.internal.PrefixTerms.first;
import static dev.rabinkarp.index.internal.PrefixTerms.next;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a field's marker and length terms say about one segment. Immutable, independent of
 * deletions, and without a reference to the reader, so that it can be cached.
 */
final class FieldSurvey {
  final List<Population> populations;
  final long textBytes;
  final long typicalLength;

  /** Documents with terms but no marker, or with a marker but no length; null if there are none. */
  private final @Nullable FixedBitSet unmarked;

  private final @Nullable FixedBitSet cutShort;

  FieldSurvey(LeafReader reader, String field, Terms terms) throws IOException {
    List<Population> found = new ArrayList<>();
    long values = 0;
    TermsEnum each = terms.iterator();
    for (BytesRef term = first(each, Marker.PREFIX);
        term != null;
        term = next(each, Marker.PREFIX)) {
      found.add(new Population(Marker.parse(field, term), each.docFreq()));
      values += each.totalTermFreq();
    }
    populations = List.copyOf(found);

    long ended = 0;
    long bytes = 0;
    double squares = 0;
    for (BytesRef term = first(each, LengthTerm.PREFIX);
        term != null;
        term = next(each, LengthTerm.PREFIX)) {
      long length = LengthTerm.read(term);
      if (length >= 0) {
        ended += each.totalTermFreq();
        bytes += each.totalTermFreq() * length;
        squares += (double) each.totalTermFreq() * length * length;
      }
    }
    textBytes = bytes;
    typicalLength = (long) (squares / Math.max(1, bytes));

    int maxDoc = reader.maxDoc();
    int marked =
        found.size() == 1
            ? found.get(0).docCount()
            : docsWith(each, Marker.PREFIX, maxDoc).cardinality();
    if (marked == terms.getDocCount()) {
      unmarked = null;
    } else if (marked == 0) {
      throw Unanswerable.noFingerprints(field);
    } else {
      unmarked = docsWith(each, new BytesRef(), maxDoc);
      unmarked.andNot(docsWith(each, Marker.PREFIX, maxDoc));
    }
    cutShort = ended == values ? null : docsCutShort(each, maxDoc);
  }

  /** Returns whether the field has a marker that places the text in doc values. */
  static boolean pointsToDocValues(LeafReader reader, String field) throws IOException {
    BytesRef term = first(Terms.getTerms(reader, field).iterator(), Marker.PREFIX);
    return term != null && Marker.parse(field, term).inDocValues();
  }

  /** Throws if one of the live documents lacks fingerprints. */
  void checkLive(LeafReader reader, String field) throws IOException {
    if (anyLive(unmarked, reader)) {
      throw Unanswerable.noFingerprints(field);
    }
    if (anyLive(cutShort, reader)) {
      throw Unanswerable.alteredText(field, "a value lost its last tokens");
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

  private static FixedBitSet docsCutShort(TermsEnum each, int maxDoc) throws IOException {
    int[] begun = countWith(each, Marker.PREFIX, maxDoc);
    int[] ended = countWith(each, LengthTerm.PREFIX, maxDoc);
    FixedBitSet docs = new FixedBitSet(maxDoc);
    for (int doc = 0; doc < maxDoc; doc++) {
      if (ended[doc] < begun[doc]) {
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
}
