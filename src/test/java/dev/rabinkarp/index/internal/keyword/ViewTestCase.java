package dev.rabinkarp.index.internal.keyword;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Indexes a view under a random scheme. Closing a directory runs CheckIndex on it. */
abstract class ViewTestCase extends LuceneTestCase {
  static final String VIEW = "path";

  FingerprintScheme scheme;
  DocValuesType docValues;

  @Override
  public void setUp() throws Exception {
    super.setUp();
    scheme = randomScheme();
    docValues = DocValuesType.SORTED_SET;
  }

  /** Returns a scheme of any layout. */
  static FingerprintScheme randomScheme() {
    return RandomPicks.randomFrom(random(), TextSource.values()).adapt(RandomText.scheme(random()));
  }

  static Codec codec() {
    return new KeywordCodec(TestUtil.getDefaultCodec());
  }

  /** Has no random merge policy, whose wrapped readers would be copied. */
  static IndexWriterConfig plainConfig() {
    return new IndexWriterConfig().setCodec(codec());
  }

  Document document(String... values) {
    return document(List.of(values));
  }

  Document document(List<String> values) {
    return document(values, scheme, docValues);
  }

  static Document document(List<String> values, FingerprintScheme scheme, DocValuesType docValues) {
    Document document = new Document();
    if (!values.isEmpty()) {
      document.add(new RabinKarpField(KeywordView.textField(VIEW), values, Field.Store.NO, scheme));
      KeywordView.fields(VIEW, values, docValues, true).forEach(document::add);
      values.forEach(value -> document.add(new StoredField(ViewOracle.STORED, value)));
    }
    return document;
  }

  /** Checks terms and doc values of every segment against its stored values. */
  void checkView(IndexReader reader) throws IOException {
    for (LeafReaderContext context : reader.leaves()) {
      LeafReader leaf = context.reader();
      ViewOracle oracle = new ViewOracle(leaf);
      oracle.check(leaf.terms(VIEW));
      if (docValues != DocValuesType.NONE) {
        oracle.check(DocValues.getSortedSet(leaf, VIEW));
      }
    }
  }
}
