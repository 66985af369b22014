package dev.rabinkarp.index.internal.terms;

import static dev.rabinkarp.index.internal.terms.PrefixTerms.first;
import static dev.rabinkarp.index.internal.terms.PrefixTerms.next;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** What a field's marker and length terms count in one segment. It reads no postings. */
final class Census {
  /** The documents, deleted ones included, that bear the same marker of format 1. */
  record Population(Marker marker, int docCount) {}

  final List<Population> populations = new ArrayList<>(1);

  /** The documents of format 2. */
  final int packed;

  /** The documents that bear a marker, counting twice the few that bear two. */
  final long marked;

  /** Whether each marker of format 1 has its length term. */
  final boolean balanced;

  /** Of the documents of format 1, each length rounded down by up to an eighth. */
  final long textBytes;

  final long typicalLength;

  Census(String field, Terms terms) throws IOException {
    int packedDocs = 0;
    long markedDocs = 0;
    long begun = 0;
    TermsEnum each = terms.iterator();
    for (BytesRef term = first(each, Marker.PREFIX);
        term != null;
        term = next(each, Marker.PREFIX)) {
      Marker marker = Marker.parse(field, term);
      if (marker != null) {
        populations.add(new Population(marker, each.docFreq()));
        markedDocs += each.docFreq();
        begun += each.totalTermFreq();
      } else if (term.equals(Marker.PACKED)) {
        packedDocs = each.docFreq();
      }
    }
    packed = packedDocs;
    marked = markedDocs + packedDocs;

    long ended = 0;
    long bytes = 0;
    double squares = 0;
    for (BytesRef term = populations.isEmpty() ? null : first(each, LengthTerm.PREFIX);
        term != null;
        term = next(each, LengthTerm.PREFIX)) {
      long length = LengthTerm.read(term);
      if (length >= 0) {
        ended += each.totalTermFreq();
        bytes += each.totalTermFreq() * length;
        squares += (double) each.totalTermFreq() * length * length;
      }
    }
    balanced = begun == ended;
    textBytes = bytes;
    typicalLength = (long) (squares / Math.max(1, bytes));
  }

  /** Returns whether a marker places its text in doc values, or else in the stored field. */
  boolean hasText(boolean inDocValues) {
    for (Population population : populations) {
      if (population.marker.inDocValues() == inDocValues) {
        return true;
      }
    }
    return inDocValues && packed > 0;
  }

  /** Adds the documents whose marker places their text in doc values, or else in stored fields. */
  void addDocuments(Terms terms, boolean inDocValues, FixedBitSet docs) throws IOException {
    for (Population population : populations) {
      if (population.marker.inDocValues() == inDocValues) {
        docs.or(Marker.postings(terms, population.marker.term(), PostingsEnum.NONE));
      }
    }
    if (inDocValues && packed > 0) {
      docs.or(Marker.postings(terms, Marker.PACKED, PostingsEnum.NONE));
    }
  }
}
