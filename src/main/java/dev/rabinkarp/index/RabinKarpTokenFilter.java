package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.index.internal.terms.Fingerprinter;
import dev.rabinkarp.index.internal.terms.Marker;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;

/**
 * Replaces a value by its fingerprints. On a stored field this is a complete set-up for substring
 * search, smaller and slower than {@link RabinKarpField}.
 *
 * <p>The fingerprints must describe the stored text exactly. So the filter must directly follow a
 * tokenizer that yields the whole value as one token, such as the keyword tokenizer, and the chain
 * must have no other filter and no char filter. Where it can see otherwise, it throws {@link
 * IllegalArgumentException}. Case is chosen per query and needs no filter.
 */
public final class RabinKarpTokenFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final Fingerprinter tokens;

  /** The length of the value in chars, or -1 before it is read. */
  private int length = -1;

  /**
   * Creates a filter with the default scheme.
   *
   * @param input a tokenizer that yields the whole value as one token
   */
  public RabinKarpTokenFilter(TokenStream input) {
    this(input, FingerprintScheme.DEFAULT);
  }

  /**
   * Creates a filter.
   *
   * @param input a tokenizer that yields the whole value as one token
   * @param scheme how to fingerprint it
   * @throws IllegalArgumentException if the scheme is a packed one, which has no tokens
   */
  public RabinKarpTokenFilter(TokenStream input, FingerprintScheme scheme) {
    super(input);
    if (input instanceof TokenFilter) {
      throw altered(input.getClass().getSimpleName() + " comes before it");
    }
    checkHasTokens(scheme);
    tokens = new Fingerprinter(new Marker(scheme.scheme, false));
  }

  static void checkHasTokens(FingerprintScheme scheme) {
    if (scheme.scheme.storage() != Scheme.Storage.TERMS) {
      throw new IllegalArgumentException(
          "the schemes \"packed\" and \"fast\" are written by the codec and have no tokens; use"
              + " RabinKarpField, or give the token filter \"terms\" or \"compact\"");
    }
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (length < 0) {
      readValue();
    }
    if (!tokens.next()) {
      return false;
    }
    clearAttributes();
    BytesRef bytes = tokens.term();
    term.setLength(UnicodeUtil.UTF8toUTF16(bytes, term.resizeBuffer(bytes.length)));
    increment.setPositionIncrement(tokens.positionIncrement());
    offset.setOffset(0, length);
    return true;
  }

  private void readValue() throws IOException {
    if (!input.incrementToken()) {
      length = 0;
      tokens.reset(new BytesRef());
      return;
    }
    length = term.length();
    boolean whole = offset.startOffset() == 0 && offset.endOffset() == length;
    tokens.reset(TextEncoder.encode(List.of(term)));
    if (input.incrementToken()) {
      throw altered("the tokenizer split it");
    }
    if (!whole) {
      throw altered("characters were dropped or replaced");
    }
  }

  @Override
  public void end() throws IOException {
    super.end();
    if (length >= 0 && offset.endOffset() != length) {
      throw altered("characters were dropped");
    }
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    length = -1;
  }

  @Override
  public void close() throws IOException {
    tokens.release();
    super.close();
  }

  private static IllegalArgumentException altered(String evidence) {
    return new IllegalArgumentException(
        "RabinKarpTokenFilter needs the whole value unchanged, but "
            + evidence
            + "; put it directly behind a keyword tokenizer, with no other filter and no char"
            + " filter, or use RabinKarpAnalyzer or RabinKarpField");
  }
}
