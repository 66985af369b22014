package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.PatternGrams.Gram;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Trigrams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A gram as one segment has it: one term, or one for each case in which it occurs. */
final class IndexedGram {
  private record Variant(BytesRef term, TermState state, int docFreq) {}

  final Gram gram;

  /** The documents, and the blocks, that have the gram. Upper bounds if it has several terms. */
  long documents;

  long blocks;

  /** The most frequent comes first. */
  private final List<Variant> variants = new ArrayList<>(1);

  private IndexedGram(Gram gram) {
    this.gram = gram;
  }

  /** Returns the gram's terms, or null if the segment lacks it. */
  static @Nullable IndexedGram lookUp(TermsEnum terms, Scheme scheme, Gram gram, boolean anyCase)
      throws IOException {
    IndexedGram found = new IndexedGram(gram);
    BytesRef wanted = new BytesRef(GramScanner.MAX_TERM_LENGTH);
    if (anyCase && scheme.tiers().get(gram.tier()).isExact() && Trigrams.hasVariants(gram.code())) {
      Trigrams.writePrefix(gram.code(), 3, wanted);
      for (BytesRef term = PrefixTerms.first(terms, wanted);
          term != null;
          term = PrefixTerms.next(terms, wanted)) {
        found.add(BytesRef.deepCopyOf(term), terms);
      }
    } else {
      GramScanner.of(scheme, gram.tier()).writeTerm(gram.code(), wanted);
      if (terms.seekExact(wanted)) {
        found.add(wanted, terms);
      }
    }
    return found.variants.isEmpty() ? null : found;
  }

  private void add(BytesRef term, TermsEnum terms) throws IOException {
    Variant variant = new Variant(term, terms.termState(), terms.docFreq());
    boolean leads = !variants.isEmpty() && variant.docFreq > variants.get(0).docFreq;
    variants.add(leads ? 0 : variants.size(), variant);
    documents += variant.docFreq;
    blocks += terms.totalTermFreq();
  }

  GramPostings postings(TermsEnum terms, boolean withBlocks) throws IOException {
    return postings(terms, variants, withBlocks);
  }

  /** Counts the documents, skipping through the most frequent variant rather than reading it. */
  int countDocuments(TermsEnum terms) throws IOException {
    int count = variants.get(0).docFreq;
    if (variants.size() > 1) {
      GramPostings most = postings(terms, variants.subList(0, 1), false);
      GramPostings rest = postings(terms, variants.subList(1, variants.size()), false);
      for (int doc = rest.reach(0);
          doc != DocIdSetIterator.NO_MORE_DOCS;
          doc = rest.reach(doc + 1)) {
        count += most.reach(doc) == doc ? 0 : 1;
      }
    }
    return count;
  }

  private static GramPostings postings(TermsEnum terms, List<Variant> chosen, boolean withBlocks)
      throws IOException {
    GramPostings postings = null;
    for (int i = chosen.size() - 1; ; i--) {
      terms.seekExact(chosen.get(i).term, chosen.get(i).state);
      int flags = withBlocks ? PostingsEnum.POSITIONS : PostingsEnum.NONE;
      postings = new GramPostings(terms.postings(null, flags), postings);
      if (i == 0) {
        return postings;
      }
    }
  }
}
