package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.UnicodeUtil;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.NamedAnalyzer;

/**
 * A value as one token, unless it is too long for a term. When a request names the engine's unified
 * highlighter, that indexes the tokens in memory, and would fail on a long one.
 */
final class ShortValueAnalyzer extends Analyzer {
  static final NamedAnalyzer INSTANCE =
      new NamedAnalyzer("_" + FieldOptions.TYPE, AnalyzerScope.GLOBAL, new ShortValueAnalyzer());

  private ShortValueAnalyzer() {}

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer whole = new KeywordTokenizer();
    int longest = IndexWriter.MAX_TERM_LENGTH / UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR;
    return new TokenStreamComponents(whole, new LengthFilter(whole, 0, longest));
  }
}
