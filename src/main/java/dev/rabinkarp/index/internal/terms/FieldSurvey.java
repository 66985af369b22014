package dev.rabinkarp.index.internal.terms;

import static dev.rabinkarp.index.internal.terms.PrefixTerms.first;
import static dev.rabinkarp.index.internal.terms.PrefixTerms.next;

import dev.rabinkarp.index.internal.gram.Scheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/**
 * What a field's marker and length terms say about one segment. Immutable, independent of
 * deletions, and without a reference to the reader, so that it can be cached.
 */
public final class FieldSurvey {
  public final List<Population> populations;
  public final long textBytes;
  public final long typicalLength;
  public final Defects defects;

  public FieldSurvey(LeafReader reader, String field, Terms terms) throws IOException {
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

    if (found.isEmpty() && terms.getDocCount() > 0 && !reader.hasDeletions()) {
      throw Unanswerable.noFingerprints(field);
    }
    List<Population> located = new ArrayList<>();
    for (Population population : populations) {
      if (population.marker().inDocValues() && usesBlocks(terms, population.scheme())) {
        located.add(population);
      }
    }
    defects = new Defects(reader, field, terms, populations, located, ended != values);
  }

  public boolean usesBlocks(Terms terms, Scheme scheme) {
    return terms.hasPositions() && typicalLength > 2L * scheme.blockSize();
  }

  /** Returns whether the field has a marker that places the text in doc values. */
  public static boolean pointsToDocValues(LeafReader reader, String field) throws IOException {
    BytesRef term = first(Terms.getTerms(reader, field).iterator(), Marker.PREFIX);
    return term != null && Marker.parse(field, term).inDocValues();
  }
}
