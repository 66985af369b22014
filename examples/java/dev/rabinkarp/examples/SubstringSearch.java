package dev.rabinkarp.examples;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Indexes a line and finds a piece of it. The README shows the body of {@code main}. */
public final class SubstringSearch {
  private SubstringSearch() {}

  public static void main(String[] args) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec("body"));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      String line = "java.net.SocketException: Connection reset";
      Field body = new RabinKarpField("body", line, Field.Store.NO, FingerprintScheme.PACKED);
      writer.addDocument(List.of(body));
    }
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      Query query = new RabinKarpQuery("body", "exception: conn").ignoringCase();
      System.out.println(new IndexSearcher(reader).count(query)); // 1
    }
  }
}
