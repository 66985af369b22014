package dev.rabinkarp.index.internal.terms;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.source.StoredValues;
import dev.rabinkarp.index.internal.source.TextEncoder;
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
public final class StoredTextAudit {
  /** The sample's size where the verdict is cached, and where every search pays for it anew. */
  public static final int DOCUMENTS_PER_SEGMENT = 256;

  public static final int DOCUMENTS_PER_SEARCH = 2;

  /**
   * For each document of a full sample: the bytes to load, tokens to walk, and terms to look up.
   */
  private static final int BYTES = 1 << 14;

  private static final int TOKENS = 1 << 12;
  private static final int LOOK_UPS = 64;

  private final String field;
  private final TermsEnum terms;
  private final StoredValues stored;
  private final List<Fingerprinter> fingerprinters = new ArrayList<>();
  private @Nullable PostingsEnum postings;

  private StoredTextAudit(LeafReader reader, String field, Terms terms) throws IOException {
    this.field = field;
    this.terms = terms.iterator();
    stored = new StoredValues(reader, field);
  }

  /** Throws if a sampled document has no stored text, or text that its terms do not describe. */
  public static void run(
      LeafReader reader, String field, Terms terms, FieldSurvey survey, int sample)
      throws IOException {
    StoredTextAudit audit = new StoredTextAudit(reader, field, terms);
    for (Population population : survey.populations) {
      audit.fingerprinters.add(new Fingerprinter(population.marker()));
    }
    long meanLength = 1 + survey.textBytes / terms.getDocCount();
    int affordable = (int) Math.min(sample, 1 + (long) sample * BYTES / meanLength);
    Bits live = reader.getLiveDocs();
    TermsEnum markers = terms.iterator();
    for (Population population : survey.populations) {
      if (markers.seekExact(population.marker().term())) {
        PostingsEnum docs = markers.postings(null, PostingsEnum.NONE);
        int stride = 1 + (population.docCount() - 1) / affordable;
        int shares = sample / Math.min(affordable, population.docCount());
        int seen = 0;
        for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS; doc = docs.nextDoc()) {
          if ((live == null || live.get(doc)) && seen++ % stride == 0) {
            audit.check(doc, shares);
          }
        }
      }
    }
  }

  /** Checks one document, which takes so many documents' {@code shares} of the work. */
  private void check(int doc, int shares) throws IOException {
    List<String> values = stored.load(doc);
    if (values.isEmpty()) {
      throw Unanswerable.noText(field);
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
        throw Unanswerable.alteredText(field, "a stored value differs from what was indexed");
      }
    }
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
