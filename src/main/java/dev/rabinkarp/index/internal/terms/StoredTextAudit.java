package dev.rabinkarp.index.internal.terms;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.source.StoredValues;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.index.internal.terms.Census.Population;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Fingerprints a sample of a segment's stored text again and looks for the result in the index. A
 * token filter sees neither the char filters before it nor the filters behind it, so what those did
 * can only be found afterwards.
 */
final class StoredTextAudit {
  /** The sample's size where the verdict is cached, and where every search pays for it anew. */
  private static final int DOCUMENTS_PER_SEGMENT = 256;

  private static final int DOCUMENTS_PER_SEARCH = 2;

  /**
   * For each document of a full sample: the bytes to load, tokens to walk, and terms to look up.
   */
  private static final int BYTES = 1 << 14;

  private static final int TOKENS = 1 << 12;
  private static final int LOOK_UPS = 64;

  private final @Nullable Bits live;
  private final TermsEnum terms;
  private final StoredValues stored;
  private final List<Fingerprinter> fingerprinters = new ArrayList<>();
  private @Nullable PostingsEnum postings;

  private StoredTextAudit(LeafReader reader, String field, Terms terms) throws IOException {
    live = reader.getLiveDocs();
    this.terms = terms.iterator();
    stored = new StoredValues(reader, field);
  }

  /**
   * Returns false if a sampled document has text that its terms do not describe, or is live and has
   * none. Other deletions do not count, since readers with and without them share the verdict.
   *
   * @param skipped the documents that are known to be faulty
   */
  static boolean passes(
      LeafReader reader,
      String field,
      Terms terms,
      Census census,
      @Nullable Bits skipped,
      boolean thorough)
      throws IOException {
    StoredTextAudit audit = new StoredTextAudit(reader, field, terms);
    for (Population population : census.populations) {
      audit.fingerprinters.add(new Fingerprinter(population.marker()));
    }
    int sample = thorough ? DOCUMENTS_PER_SEGMENT : DOCUMENTS_PER_SEARCH;
    long meanLength = 1 + census.textBytes / terms.getDocCount();
    int affordable = (int) Math.min(sample, 1 + (long) sample * BYTES / meanLength);
    for (Population population : census.populations) {
      PostingsEnum docs = Marker.postings(terms, population.marker().term(), PostingsEnum.NONE);
      int stride = 1 + (population.docCount() - 1) / affordable;
      int shares = sample / Math.min(affordable, population.docCount());
      long step = (long) stride * (reader.maxDoc() / population.docCount());
      for (int doc = docs.nextDoc();
          doc != NO_MORE_DOCS;
          doc = docs.advance((int) Math.min(NO_MORE_DOCS, doc + (stride == 1 ? 1 : step)))) {
        if ((skipped == null || !skipped.get(doc)) && !audit.check(doc, shares)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Checks one document, which takes so many documents' {@code shares} of the work. */
  private boolean check(int doc, int shares) throws IOException {
    List<String> values = stored.load(doc);
    if (values.isEmpty()) {
      return live != null && !live.get(doc);
    }
    long characters = 0;
    for (String value : values) {
      characters += value.length();
    }
    int tokens = 1 + shares * TOKENS / values.size();
    int stride =
        (int) (1 + Math.min(characters, (long) shares * TOKENS) / ((long) shares * LOOK_UPS));
    BytesRef length = new BytesRef(GramScanner.MAX_TERM_LENGTH);
    for (String value : values) {
      BytesRef text = TextEncoder.encode(List.of(value));
      LengthTerm.write(text.length, length);
      if (!has(length, doc) || !isIndexed(text, doc, tokens, stride)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether, under one of the schemes, the document has the sampled terms of the text. */
  private boolean isIndexed(BytesRef text, int doc, int count, int stride) throws IOException {
    for (Fingerprinter tokens : fingerprinters) {
      tokens.reset(text);
      boolean found = true;
      for (int i = 0; found && i < count && tokens.next(); i++) {
        found = i % stride != 0 || has(tokens.term(), doc);
      }
      if (found) {
        return true;
      }
    }
    return false;
  }

  private boolean has(BytesRef term, int doc) throws IOException {
    if (!terms.seekExact(term)) {
      return false;
    }
    postings = terms.postings(postings, PostingsEnum.NONE);
    return postings.advance(doc) == doc;
  }
}
