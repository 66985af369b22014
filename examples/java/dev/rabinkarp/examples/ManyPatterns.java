package dev.rabinkarp.examples;

import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Checks log lines against a block list of 100,000 host names, and says which one hit. */
public final class ManyPatterns {
  private ManyPatterns() {}

  public static void main(String[] args) throws IOException {
    List<String> blockList = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      blockList.add("host-" + i + ".example");
    }
    Query query = RabinKarpQuery.anyOf("line", blockList).ignoringCase();

    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
        for (String line :
            List.of(
                "GET https://HOST-4711.example/login",
                "GET https://docs.example/",
                "redirect from host-7.example to host-99999.example")) {
          writer.addDocument(List.of(new RabinKarpField("line", line, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        Weight weight =
            searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
          LeafReaderContext leaf =
              reader.leaves().get(ReaderUtil.subIndex(hit.doc, reader.leaves()));
          MatchesIterator each = weight.matches(leaf, hit.doc - leaf.docBase).getMatches("line");
          while (each.next()) {
            String host = ((RabinKarpQuery) each.getQuery()).getPattern();
            System.out.println("line " + hit.doc + " at " + each.startOffset() + ": " + host);
          }
        }
      }
    }
  }
}
