package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.solr.schema.FieldProperties;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.junit.Test;

/** What code other than Solr's own may do with the types. */
public class TestFieldTypes extends FieldProperties {
  private static final int PLAIN = INDEXED | STORED | OMIT_NORMS | OMIT_TF_POSITIONS;
  private static final List<FieldType> TYPES =
      List.of(new RabinKarpFieldType(), new RabinKarpStrField());

  @Test
  public void documentsMayBeBuiltBeforeAnyIsIndexed() throws IOException {
    for (FieldType type : TYPES) {
      SchemaField one = new SchemaField("one", type, PLAIN, null);
      SchemaField many = new SchemaField("many", type, PLAIN | MULTIVALUED, null);
      List<List<IndexableField>> documents = new ArrayList<>();
      for (String id : List.of("a", "b", "never", "c")) {
        List<IndexableField> document = new ArrayList<>(one.createFields(id + "0"));
        document.addAll(many.createFields(id + "1"));
        document.addAll(many.createFields(id + "2"));
        documents.add(document);
      }
      try (Directory directory = new ByteBuffersDirectory();
          IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
        writer.addDocument(documents.get(1));
        writer.addDocuments(List.of(documents.get(0), documents.get(3)));
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          IndexSearcher searcher = new IndexSearcher(reader);
          List<String> ids = List.of("b", "a", "c");
          for (int doc = 0; doc < ids.size(); doc++) {
            assertOnlyHit(doc, searcher, "one", ids.get(doc) + "0");
            assertOnlyHit(doc, searcher, "many", ids.get(doc) + "1");
            assertOnlyHit(doc, searcher, "many", ids.get(doc) + "2");
          }
          assertEquals(0, searcher.count(new RabinKarpQuery("many", "never")));
        }
      }
    }
  }

  private static void assertOnlyHit(int doc, IndexSearcher searcher, String field, String pattern)
      throws IOException {
    var hits = searcher.search(new RabinKarpQuery(field, pattern), 9).scoreDocs;
    assertEquals(pattern, 1, hits.length);
    assertEquals(pattern, doc, hits[0].doc);
  }

  @Test
  public void aUserGroupAuditIsAnsweredLikeAnyCaller() {
    for (FieldType type : TYPES) {
      assertFalse(type.isPointField());
      assertFalse(type.isPolyField());
    }
  }
}
