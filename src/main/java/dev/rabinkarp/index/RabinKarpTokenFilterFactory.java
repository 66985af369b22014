package dev.rabinkarp.index;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/**
 * Factory for {@link RabinKarpTokenFilter}. Its parameters, all optional, are those of {@link
 * FingerprintScheme#fromOptions}.
 *
 * <pre>{@code
 * <analyzer>
 *   <tokenizer name="keyword"/>
 *   <filter name="rabinKarp" scheme="compact"/>
 * </analyzer>
 * }</pre>
 */
public final class RabinKarpTokenFilterFactory extends TokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "rabinKarp";

  private final FingerprintScheme scheme;

  /**
   * Creates a factory.
   *
   * @param args the parameters, which are consumed
   * @throws IllegalArgumentException if an option is unknown or invalid, or the scheme has no
   *     tokens
   */
  public RabinKarpTokenFilterFactory(Map<String, String> args) {
    super(args);
    scheme = FingerprintScheme.fromOptions(args);
    RabinKarpTokenFilter.checkHasTokens(scheme);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException(
          "Unknown parameters: "
              + args
              + "; known are scheme, tiers, blockSize, hashBits and seed");
    }
  }

  /** Exists for the service loader alone, and always throws. */
  public RabinKarpTokenFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new RabinKarpTokenFilter(input, scheme);
  }
}
