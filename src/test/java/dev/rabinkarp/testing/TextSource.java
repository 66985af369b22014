package dev.rabinkarp.testing;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  STORED_FIELD,

  /** These two turn any scheme into one with blocks and packs so small that texts cross many. */
  PACKED,
  FAST;

  public boolean hasPacks() {
    return this == PACKED || this == FAST;
  }

  /** Returns {@code scheme} as this source uses it. */
  public FingerprintScheme adapt(FingerprintScheme scheme) {
    if (!hasPacks() || scheme.toString().startsWith("scheme=")) {
      return scheme;
    }
    Map<String, String> options = new HashMap<>();
    for (String option : scheme.toString().split(" ", -1)) {
      options.put(option.split("=", -1)[0], option.split("=", -1)[1]);
    }
    int blockSize = Math.min(64, Integer.parseInt(options.get("blockSize")));
    options.put("scheme", name().toLowerCase(Locale.ROOT));
    return FingerprintScheme.fromOptions(options)
        .withBlockSize(blockSize)
        .withPackSize(blockSize * (this == PACKED ? 140 : 17) + 5);
  }

  public Codec codec(String field) {
    return this == BLOCK_DOC_VALUES || hasPacks()
        ? new RabinKarpCodec(field)
        : TestUtil.getDefaultCodec();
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
      document.add(new RabinKarpField(field, values, Field.Store.YES, adapt(scheme)));
    }
  }
}
