package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.Scheme;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.BytesRef;

/** The tokens of a {@code RabinKarpField}, straight from its UTF-8. */
public final class FieldTokenStream extends TokenStream {
  private static final BytesRef NOTHING = new BytesRef();

  private final Scheme scheme;
  private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final Fingerprinter tokens;
  private BytesRef text = NOTHING;

  public FieldTokenStream(Scheme scheme) {
    this.scheme = scheme;
    tokens = new Fingerprinter(new Marker(scheme, true));
  }

  public boolean uses(Scheme other) {
    return scheme.equals(other);
  }

  public void setText(BytesRef text) {
    this.text = text;
  }

  @Override
  public void reset() {
    tokens.reset(text);
  }

  /** Skips {@code clearAttributes()}: no filter follows, and both attributes are always set. */
  @Override
  public boolean incrementToken() {
    if (!tokens.next()) {
      return false;
    }
    term.setBytesRef(tokens.term());
    increment.setPositionIncrement(tokens.positionIncrement());
    return true;
  }

  /** Lets go of the text, because the writer keeps this stream for reuse. */
  @Override
  public void close() {
    text = NOTHING;
    tokens.release();
  }
}
