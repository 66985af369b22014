package dev.rabinkarp.repeats;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.index.internal.source.Utf16Offsets;
import dev.rabinkarp.repeats.internal.shared.GivenText;
import dev.rabinkarp.repeats.internal.shared.Nominator;
import dev.rabinkarp.repeats.internal.shared.SharedGramVerifier;
import dev.rabinkarp.repeats.internal.shared.SharedPassageMatcher;
import dev.rabinkarp.repeats.internal.shared.Strategy;
import dev.rabinkarp.search.internal.Cancellation;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Looks for shared passages with a k that halves until there are some. A large k needs few probes
 * and has few candidates, and the verifier reports each match at its full length.
 */
final class CommonSubstringFinder {
  private final IndexReader reader;
  private final Cancellation cancellation;
  private final String field;
  private final GivenText text;
  private final Strategy strategy;
  private @Nullable CommonSubstring best;
  private int bestLength;

  /** No common string is longer, so one of this length ends the search. */
  private int most;

  CommonSubstringFinder(IndexReader reader, String field, String text, Strategy strategy) {
    this.reader = reader;
    this.cancellation = Cancellation.of(new IndexSearcher(reader), null);
    this.field = field;
    this.text = new GivenText(text, 1);
    this.strategy = strategy;
  }

  Optional<CommonSubstring> find() throws IOException {
    most = text.length;
    while (most > 0 && best == null) {
      int k = Integer.highestOneBit(most);
      Nominator nominator = new Nominator(text.withK(k), strategy);
      for (LeafReaderContext leaf : reader.leaves()) {
        SegmentField segment = SegmentField.open(leaf.reader(), field);
        if (segment != null && bestLength < most) {
          search(nominator, segment, leaf.docBase);
        }
      }
      most = k - 1;
    }
    return Optional.ofNullable(best);
  }

  private void search(Nominator nominator, SegmentField segment, int docBase) throws IOException {
    SharedPassageMatcher matcher =
        SharedPassageMatcher.of(nominator, segment, Long.MAX_VALUE, cancellation);
    DocIdSetIterator docs = matcher.approximation();
    Bits live = segment.reader().getLiveDocs();
    while (bestLength < most && docs.nextDoc() != NO_MORE_DOCS) {
      if ((live == null || live.get(docs.docID())) && matcher.matches()) {
        improve(matcher, docBase + docs.docID());
      }
    }
  }

  private void improve(SharedPassageMatcher matcher, int doc) throws IOException {
    SharedGramVerifier verifier = matcher.verifier();
    int startByte = -1;
    int inText = 0;
    do {
      if (verifier.length() > bestLength) {
        bestLength = verifier.length();
        startByte = verifier.start();
        inText = verifier.startInText();
      }
    } while (bestLength < most && matcher.nextMatch());
    if (startByte >= 0) {
      int own = text.string.offsetByCodePoints(0, inText);
      String given = text.string.substring(own, text.string.offsetByCodePoints(own, bestLength));
      String common = TextEncoder.encode(List.of(given)).utf8ToString();
      int start = new Utf16Offsets(matcher.text).of(startByte);
      best =
          new CommonSubstring(
              common,
              bestLength,
              new Span(own, own + common.length()),
              new Place(doc, start, start + common.length()));
    }
  }
}
