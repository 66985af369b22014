package dev.rabinkarp.search;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;

/** In an index that Lucene 8 created, Lucene 9 lets a text field become a RabinKarpField. */
public class TestIndexFromLucene8 extends LuceneTestCase {
  private static int countAfterMerge(FingerprintScheme scheme, Store store) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setIndexCreatedVersionMajor(8)
            .setMergePolicy(new LogDocMergePolicy())
            .setCodec(new RabinKarpCodec("f"));
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      writer.addDocument(List.of(new TextField("f", "an old needle", store)));
      for (int segment = 0; segment < 2; segment++) {
        writer.commit();
        writer.addDocument(List.of(new RabinKarpField("f", "a new needle", Store.NO, scheme)));
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return new IndexSearcher(reader).count(new RabinKarpQuery("f", "needle"));
      }
    }
  }

  public void testOldDocumentsAreScannedOrAnError() throws IOException {
    for (FingerprintScheme scheme : List.of(FingerprintScheme.DEFAULT, FingerprintScheme.PACKED)) {
      assertEquals(3, countAfterMerge(scheme, Store.YES));
      Exception e =
          expectThrows(IllegalStateException.class, () -> countAfterMerge(scheme, Store.NO));
      assertTrue(e.getMessage(), e.getMessage().contains("no text to verify"));
    }
  }
}
