package consumer;

import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Version;

/** Indexes three texts and prints those with a substring. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    System.out.println("Lucene " + Version.LATEST.major);
    System.out.println(TokenFilterFactory.lookupClass("rabinKarp").getSimpleName());
    try (Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec("body"));
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (String text : List.of("an error here", "all is well", "MIRRORS")) {
          writer.addDocument(List.of(new RabinKarpField("body", text, Field.Store.YES)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        RabinKarpQuery query = new RabinKarpQuery("body", "rror").ignoringCase();
        for (ScoreDoc hit : new IndexSearcher(reader).search(query, 10).scoreDocs) {
          System.out.println(reader.storedFields().document(hit.doc).get("body"));
        }
      }
    }
  }
}
