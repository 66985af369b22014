package dev.rabinkarp.examples;

import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQueryParser;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Mixes substrings, wildcards and ordinary terms in Lucene's classic query syntax. */
public final class QuerySyntax {
  private QuerySyntax() {}

  public static void main(String[] args) throws IOException, ParseException {
    try (Directory directory = new ByteBuffersDirectory();
        Analyzer analyzer = new StandardAnalyzer()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        writer.addDocument(document("Null checks", "if (node != null) visit(node);"));
        writer.addDocument(document("Loops", "for (int i = 0; i != n; i++) sum += a[i];"));
      }
      RabinKarpQueryParser parser = new RabinKarpQueryParser("code", analyzer, "code");
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        for (String input :
            List.of(
                "\" != \"",
                "\" != \" AND NOT title:loops",
                "for*sum*",
                "/.*[a-z]\\[[a-z]\\].*/",
                RabinKarpQueryParser.escape("i++) sum"))) {
          System.out.println(searcher.count(parser.parse(input)) + " for " + input);
        }
      }
    }
  }

  private static List<Field> document(String title, String code) {
    return List.of(
        new TextField("title", title, Field.Store.NO),
        new RabinKarpField("code", code, Field.Store.NO));
  }
}
