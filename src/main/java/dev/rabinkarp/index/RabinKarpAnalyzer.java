package dev.rabinkarp.index;

import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;

/** Passes each whole value through {@link RabinKarpTokenFilter}. The field must be stored. */
public final class RabinKarpAnalyzer extends Analyzer {
  private final FingerprintScheme scheme;

  /** Creates an analyzer with the default scheme. */
  public RabinKarpAnalyzer() {
    this(FingerprintScheme.DEFAULT);
  }

  /**
   * Creates an analyzer.
   *
   * @param scheme how to fingerprint text
   * @throws IllegalArgumentException if the scheme is one with packs, which only the codec writes
   */
  public RabinKarpAnalyzer(FingerprintScheme scheme) {
    this.scheme = Objects.requireNonNull(scheme, "scheme");
    RabinKarpTokenFilter.checkHasTokens(scheme);
  }

  @Override
  protected TokenStreamComponents createComponents(String fieldName) {
    Tokenizer source = new WholeValueTokenizer();
    return new TokenStreamComponents(source, new RabinKarpTokenFilter(source, scheme));
  }
}
