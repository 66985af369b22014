package dev.rabinkarp.index.internal.terms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.internal.gram.Scheme;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Reads the input as options, {@code key=value key=value}, and as the rest of a marker term. Each
 * is refused by name, or gives a scheme that survives being written and read.
 */
public final class SchemeFuzzer {
  private static final Set<String> KEYS =
      Set.of("scheme", "tiers", "blockSize", "hashBits", "seed", "packSize");
  private static final Pattern SPACE = Pattern.compile(" ");

  private SchemeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    checkOptions(new String(input, UTF_8));
    BytesRefBuilder term = new BytesRefBuilder();
    term.append(Marker.PREFIX);
    term.append(input, 0, input.length);
    try {
      Marker marker = Marker.parse("f", term.toBytesRef());
      assertTrue(marker == null || marker.term().equals(term.get()));
    } catch (IllegalStateException refusal) {
      assertTrue(refusal.getMessage(), refusal.getMessage().startsWith("field \"f\""));
    }
  }

  private static void checkOptions(String text) throws IOException {
    Map<String, String> options = options(text);
    FingerprintScheme scheme;
    try {
      scheme = FingerprintScheme.fromOptions(options);
    } catch (IllegalArgumentException refusal) {
      assertTrue(refusal.getMessage(), KEYS.stream().anyMatch(refusal.getMessage()::startsWith));
      return;
    }
    Map<String, String> unknown = options(text);
    unknown.keySet().removeAll(KEYS);
    assertEquals(unknown, options);
    assertEquals(scheme, FingerprintScheme.fromOptions(options(scheme.toString())));
    if (scheme.toString().startsWith("scheme=")) {
      assertEquals(scheme.toString(), Scheme.parse(scheme.toString()).toString());
      assertThrows(IllegalArgumentException.class, () -> new RabinKarpAnalyzer(scheme));
      return;
    }

    Scheme marked = Marker.parse("f", firstTerm(scheme, text)).scheme();
    assertEquals(
        scheme,
        FingerprintScheme.DEFAULT
            .withTiers(marked.formatTiers())
            .withBlockSize(marked.blockSize())
            .withHashBits(marked.hashBits())
            .withSeed(marked.seed()));
  }

  private static Map<String, String> options(String text) {
    Map<String, String> options = new HashMap<>();
    SPACE
        .splitAsStream(text)
        .map(option -> option.split("=", 2))
        .forEach(pair -> options.put(pair[0], pair[pair.length - 1]));
    return options;
  }

  /** Fingerprints all of the text, which any accepted scheme must be able to do. */
  private static BytesRef firstTerm(FingerprintScheme scheme, String text) throws IOException {
    try (Analyzer analyzer = new RabinKarpAnalyzer(scheme);
        TokenStream tokens = analyzer.tokenStream("f", text)) {
      TermToBytesRefAttribute term = tokens.getAttribute(TermToBytesRefAttribute.class);
      tokens.reset();
      assertTrue(tokens.incrementToken());
      BytesRef first = BytesRef.deepCopyOf(term.getBytesRef());
      while (tokens.incrementToken()) {
        assertTrue(term.getBytesRef().length > 0);
      }
      tokens.end();
      return first;
    }
  }
}
