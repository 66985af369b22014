package dev.rabinkarp.index.internal;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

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
  /** The most documents, and the most term look-ups, that one segment is charged. */
  private static final int DOCUMENTS = 256;

  private static final int LOOK_UPS = 16_384;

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
  static void run(LeafReader reader, String field, Terms terms, List<Population> populations)
      throws IOException {
    StoredTextAudit audit = new StoredTextAudit(reader, field, terms);
    for (Population population : populations) {
      audit.fingerprinters.add(new Fingerprinter(population.marker()));
    }
    Bits live = reader.getLiveDocs();
    TermsEnum markers = terms.iterator();
    for (Population population : populations) {
      if (markers.seekExact(population.marker().term())) {
        PostingsEnum docs = markers.postings(null, PostingsEnum.NONE);
        int stride = 1 + (population.docCount() - 1) / DOCUMENTS;
        int lookUps = LOOK_UPS / Math.min(DOCUMENTS, population.docCount());
        int seen = 0;
        for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS; doc = docs.nextDoc()) {
          if ((live == null || live.get(doc)) && seen++ % stride == 0) {
            audit.check(doc, lookUps);
          }
        }
      }
    }
  }

  private void check(int doc, int lookUps) throws IOException {
    List<String> values = stored.load(doc);
    if (values.isEmpty()) {
      throw Unanswerable.noText(field);
    }
    long characters = 0;
    for (String value : values) {
      characters += value.length();
    }
    int stride = (int) (1 + characters / lookUps);
    for (String value : values) {
      if (!isIndexed(TextEncoder.encode(List.of(value)), doc, stride)) {
        throw Unanswerable.alteredText(field, "a stored value differs from what was indexed");
      }
    }
  }

  /** Returns whether, under one of the schemes, the document has the sampled terms of the text. */
  private boolean isIndexed(BytesRef text, int doc, int stride) throws IOException {
    for (Fingerprinter tokens : fingerprinters) {
      tokens.reset(text);
      boolean found = true;
      for (int i = 0; found && tokens.next(); i++) {
        found = i % stride != 0 || has(tokens.term(), doc);
      }
      if (found && has(tokens.term(), doc)) {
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
