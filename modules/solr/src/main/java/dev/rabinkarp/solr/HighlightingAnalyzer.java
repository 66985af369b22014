package dev.rabinkarp.solr;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttributeImpl;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.BytesRef;

/**
 * The analyzer that the highlighter runs on our fields. It asks a query for its matches only if
 * some token came out and passed the query's wildcards, so a value becomes one token, however long.
 */
final class HighlightingAnalyzer extends Analyzer {
  static final Analyzer INSTANCE = new HighlightingAnalyzer();

  private static final AttributeFactory ATTRIBUTES =
      new AttributeFactory.StaticImplementationAttributeFactory<>(
          AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY, CharTermAttributeImpl.class) {
        @Override
        protected CharTermAttributeImpl createInstance() {
          return new AnyLength();
        }
      };

  private HighlightingAnalyzer() {}

  @Override
  protected TokenStreamComponents createComponents(String field) {
    return new TokenStreamComponents(
        new KeywordTokenizer(ATTRIBUTES, KeywordTokenizer.DEFAULT_BUFFER_SIZE));
  }

  /** Shows all its characters, but what is too long to index becomes a term that is not UTF-8. */
  private static final class AnyLength extends CharTermAttributeImpl {
    @Override
    public BytesRef getBytesRef() {
      BytesRef term = super.getBytesRef();
      return term.length <= IndexWriter.MAX_TERM_LENGTH ? term : new BytesRef(new byte[] {-1});
    }
  }
}
