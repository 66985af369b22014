package dev.rabinkarp.examples;

import dev.rabinkarp.index.RabinKarpValues;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;

/** A highlighter that takes the text from the searched field itself, so that none is stored. */
final class ValuesHighlighter extends UnifiedHighlighter {
  ValuesHighlighter(Builder builder) {
    super(builder);
  }

  @Override
  protected List<CharSequence[]> loadFieldValues(
      String[] fields, DocIdSetIterator hits, int cacheCharsThreshold) throws IOException {
    // The highlighter asks again for the hits that are left, so one at a time is enough.
    int doc = hits.nextDoc();
    CharSequence[] texts = new CharSequence[fields.length];
    for (int i = 0; i < fields.length; i++) {
      String text =
          String.join("\0", RabinKarpValues.get(searcher.getIndexReader(), fields[i], doc));
      texts[i] = text.substring(0, Math.min(text.length(), getMaxLength()));
    }
    return List.<CharSequence[]>of(texts);
  }
}
