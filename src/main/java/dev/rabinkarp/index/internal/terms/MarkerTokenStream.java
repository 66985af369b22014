package dev.rabinkarp.index.internal.terms;

import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.util.AttributeFactory;

/**
 * The one token of a packed field. It lets such documents join a field that has terms, keeps
 * Lucene's count of the documents with the field right, and shows a segment without packs, or an
 * older release, that they have no fingerprints among the terms.
 */
public final class MarkerTokenStream extends TokenStream {
  private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
  private boolean pending;

  public MarkerTokenStream() {
    super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
  }

  @Override
  public void reset() {
    pending = true;
  }

  @Override
  public boolean incrementToken() {
    if (!pending) {
      return false;
    }
    clearAttributes();
    term.setBytesRef(Marker.PACKED);
    pending = false;
    return true;
  }
}
