package dev.rabinkarp.examples;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Ranks by occurrences, and marks them with Lucene's own highlighter, storing nothing. */
public final class Highlighting {
  private Highlighting() {}

  public static void main(String[] args) throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer analyzer = new RabinKarpAnalyzer()) {
      IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec("body"));
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (String text :
            List.of("SocketTimeoutException: read failed", "readTimeout < connectTimeout", "OK")) {
          writer.addDocument(
              List.of(new RabinKarpField("body", text, Field.Store.NO, FingerprintScheme.PACKED)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        UnifiedHighlighter highlighter =
            new ValuesHighlighter(
                UnifiedHighlighter.builder(searcher, analyzer).withMaxLength(1_000_000));
        for (Query query :
            List.of(
                new RabinKarpQuery("body", "timeout").ignoringCase().scored(),
                RabinKarpQuery.wildcard("body", "Socket*: read*"))) {
          TopDocs hits = searcher.search(query, 10);
          for (String snippet : highlighter.highlight("body", query, hits)) {
            System.out.println(snippet);
          }
        }
      }
    }
  }
}
