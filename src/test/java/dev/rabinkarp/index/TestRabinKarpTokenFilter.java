package dev.rabinkarp.index;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class TestRabinKarpTokenFilter extends BaseTokenStreamTestCase {
  public void testTokens() throws IOException {
    FingerprintScheme scheme = FingerprintScheme.DEFAULT.withTiers("3:1").withBlockSize(8);
    try (Analyzer analyzer = new RabinKarpAnalyzer(scheme)) {
      assertTokenStreamContents(
          analyzer.tokenStream("f", "abababaBab"),
          new String[] {
            "\0Rk1;3:1;8;16;0;s",
            "=aba",
            "=bab",
            "=bab\20",
            "=aba\4",
            "=bab\1",
            "=abZ",
            "=bZZ",
            "#\0\12"
          },
          new int[] {1, 0, 0, 0, 0, 0, 1, 0, 0});
      assertTokenStreamContents(
          analyzer.tokenStream("f", ""), new String[] {"\0Rk1;3:1;8;16;0;s", "#\0\0"});
    }
  }

  public void testRandomText() throws IOException {
    try (Analyzer analyzer = new RabinKarpAnalyzer(FingerprintScheme.DEFAULT.withBlockSize(16))) {
      for (int i = 0; i < 100; i++) {
        String text = TestUtil.randomAnalysisString(random(), 200, false);
        checkAnalysisConsistency(random(), analyzer, false, text, false);
      }
      checkResetException(analyzer, "some text");
    }
  }

  public void testFactory() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("keyword")
            .addTokenFilter("rabinKarp", "scheme", "compact", "seed", "-7", "blockSize", "64")
            .build()) {
      assertTokenStreamContents(
          analyzer.tokenStream("f", "abc"), new String[] {"\0Rk1;8:25;64;14;-7;s", "#\0\3"});
    }
  }

  public void testBadOptions() {
    Map.of(
            "gramSize", "Unknown parameters",
            "scheme", "\"terms\" or \"compact\"",
            "tiers", "pairs k:w",
            "blockSize", "power of two",
            "hashBits", "from 1 to 32")
        .forEach((key, message) -> assertBadOption(key, "100", message));
    assertBadOption("seed", "x", "whole number");
    assertBadOption("blockSize", "4294968320", "out of range");
    assertBadOption("tiers", "8:9,3:1", "rising k");
    assertBadOption("tiers", "8:0", "from 1 to 256");
  }

  private static void assertBadOption(String key, String value, String message) {
    Exception e =
        expectThrows(
            IllegalArgumentException.class,
            () -> TokenFilterFactory.forName("rabinKarp", new HashMap<>(Map.of(key, value))));
    assertTrue(e.getMessage(), e.getMessage().contains(message));
  }

  public void testChainsThatChangeTheText() throws IOException {
    assertRefused(CustomAnalyzer.builder().withTokenizer("whitespace"), "a b", "ab ", " ab", " ");
    assertRefused(
        CustomAnalyzer.builder().withTokenizer("keyword").addTokenFilter("lowercase"), "A");
    assertRefused(
        CustomAnalyzer.builder().addCharFilter("htmlStrip").withTokenizer("keyword"),
        "a<b>c</b>",
        "a&amp;b");
  }

  private static void assertRefused(CustomAnalyzer.Builder chain, String... texts)
      throws IOException {
    try (Analyzer analyzer = chain.addTokenFilter("rabinKarp").build()) {
      for (String text : List.of(texts)) {
        Exception e = expectThrows(IllegalArgumentException.class, () -> consume(analyzer, text));
        assertTrue(e.getMessage(), e.getMessage().contains("keyword tokenizer"));
      }
    }
  }

  private static void consume(Analyzer analyzer, String text) throws IOException {
    try (TokenStream stream = analyzer.tokenStream("f", new StringReader(text))) {
      stream.reset();
      while (stream.incrementToken()) {}
      stream.end();
    }
  }
}
