package dev.rabinkarp.examples;

import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Place;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Finds the passages that letters have in common, apart from their signature. */
public final class CopiedText {
  private static final String SIGNATURE = "Yours, the harbour office";

  private static final List<String> LETTERS =
      List.of(
          "Note: the north pier is closed until May. " + SIGNATURE,
          "Sorry, the north pier is closed until June; fees will be refunded. " + SIGNATURE,
          "Half of your fees will be refunded! " + SIGNATURE);

  private CopiedText() {}

  public static void main(String[] args) throws IOException {
    run(System.out);
  }

  static void run(PrintStream out) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
        for (String letter : LETTERS) {
          writer.addDocument(List.of(new RabinKarpField("body", letter, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        report(new Repeats(reader, "body").acrossDocuments().ignoring(List.of(SIGNATURE)), out);
      }
    }
  }

  private static void report(Repeats repeats, PrintStream out) throws IOException {
    Coverage coverage = repeats.coverage(20);
    out.println(coverage.covered() + " of " + coverage.characters() + " characters are copied");
    try (Passages passages = repeats.passages(20)) {
      for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
        out.println("'" + passage.text() + "'");
        for (Place place : passage.places()) {
          out.println("  in letter " + place.doc() + " at " + place.start());
        }
      }
    }
  }
}
