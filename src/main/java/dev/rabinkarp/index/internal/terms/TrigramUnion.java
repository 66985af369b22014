package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Trigrams;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Collects, in instalments, the documents of the trigrams that start with a shorter literal. */
final class TrigramUnion {
  /** Rough nanoseconds. */
  private static final long PER_TERM = 150;

  private static final long PER_POSTING = 2;

  private final Literal literal;
  private final int maxDoc;
  private final TermsEnum terms;
  private final BytesRef prefix = new BytesRef(GramScanner.MAX_TERM_LENGTH);
  private final int variants;
  private @Nullable BytesRef term;
  private @Nullable PostingsEnum postings;
  private @Nullable FixedBitSet docs;

  TrigramUnion(Literal literal, TermsLayout layout) throws IOException {
    this.literal = literal;
    maxDoc = layout.maxDoc();
    terms = layout.terms().iterator();
    long code = Trigrams.codeAt(literal.bytes(), 0, literal.bytes().length);
    variants = Trigrams.writePrefix(code, literal.codePoints(), prefix);
    term = PrefixTerms.first(terms, prefix);
  }

  /** Reads further terms while {@code budget} lasts. */
  void extend(long budget) throws IOException {
    long left = budget;
    for (; term != null && left > 0; term = PrefixTerms.next(terms, prefix)) {
      if (literal.folds() || Trigrams.variants(term, literal.codePoints()) == variants) {
        left -= PER_TERM + PER_POSTING * terms.docFreq();
        if (left < 0) {
          return;
        }
        if (docs == null) {
          docs = new FixedBitSet(maxDoc);
        }
        postings = terms.postings(postings, PostingsEnum.NONE);
        docs.or(postings);
      }
    }
  }

  boolean isComplete() {
    return term == null;
  }

  /** Returns whether {@code doc} is among those collected so far. */
  boolean contains(int doc) {
    return docs != null && docs.get(doc);
  }

  DocIdSetIterator documents() {
    return docs == null ? DocIdSetIterator.empty() : new BitSetIterator(docs, maxDoc);
  }
}
