package dev.rabinkarp.testing;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.tests.util.TestUtil;

/** Where a field's text is kept. */
public enum TextSource {
  STOCK_DOC_VALUES,
  BLOCK_DOC_VALUES,
  STORED_FIELD;

  public Codec codec(String field) {
    return this == BLOCK_DOC_VALUES ? new RabinKarpCodec(field) : TestUtil.getDefaultCodec();
  }

  /** Adds the values, which are stored too, whatever the writer's analyzer. */
  public void add(Document document, String field, List<String> values, FingerprintScheme scheme) {
    if (this == STORED_FIELD) {
      for (String value : values) {
        document.add(
            new Field(field, value, TextField.TYPE_STORED) {
              @Override
              public TokenStream tokenStream(Analyzer ignored, TokenStream reuse) {
                return super.tokenStream(new RabinKarpAnalyzer(scheme), null);
              }
            });
      }
    } else if (!values.isEmpty()) {
      document.add(new RabinKarpField(field, values, Field.Store.YES, scheme));
    }
  }
}
