package dev.rabinkarp.solr;

import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.BytesRef;

/**
 * What Solr takes for the field's index analyzer. Indexing never runs it, but the highlighter does,
 * and asks a query for its matches only if some token came out and passed the query's wildcards. So
 * a value becomes one token that shows the whole value to that test, and is indexed as a short term
 * that no word equals. That spares fingerprinting the text again.
 */
final class HighlightingAnalyzer extends Analyzer {
  @Override
  protected TokenStreamComponents createComponents(String field) {
    return new TokenStreamComponents(new WholeValue());
  }

  private static final class WholeValue extends Tokenizer {
    // The attribute that is added first gives the indexed term.
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final CharTermAttribute chars = addAttribute(CharTermAttribute.class);
    private boolean done;

    @Override
    public boolean incrementToken() throws IOException {
      if (done) {
        return false;
      }
      done = true;
      clearAttributes();
      int length = 0;
      int read = 0;
      while (read >= 0) {
        length += read;
        char[] buffer = chars.resizeBuffer(length + 1);
        read = input.read(buffer, length, buffer.length - length);
      }
      chars.setLength(length);
      term.setBytesRef(new BytesRef(new byte[] {0}));
      return true;
    }

    @Override
    public void reset() throws IOException {
      super.reset();
      done = false;
    }
  }
}
