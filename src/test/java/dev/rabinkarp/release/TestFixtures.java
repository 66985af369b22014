package dev.rabinkarp.release;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.release.WriteFixtures.Source;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/**
 * Indexes that earlier builds wrote must give the answers that were recorded with them, on every
 * Lucene. If this fails, stored bytes changed their meaning: mend the code, never the fixture.
 */
@LuceneTestCase.SuppressFileSystems("ExtrasFS") // Every folder in a fixture is taken for an index.
public class TestFixtures extends LuceneTestCase {
  public void testTheCurrentFormatHasAFixture() throws IOException {
    assertTrue(
        "add one with mvn test -Dtest=WriteFixtures",
        list(WriteFixtures.FOLDER).stream()
            .anyMatch(zip -> zip.getFileName().toString().startsWith(WriteFixtures.NAME_PREFIX)));
  }

  public void testOldIndexesAnswerAndCanBeUpdated() throws IOException {
    for (Path zip : list(WriteFixtures.FOLDER)) {
      Path fixture = createTempDir();
      TestUtil.unzip(Files.newInputStream(zip), fixture);
      List<Answer> answers =
          Files.readAllLines(fixture.resolve(WriteFixtures.ANSWERS)).stream()
              .map(Answer::fromLine)
              .toList();
      List<Path> indexes = list(fixture).stream().filter(Files::isDirectory).toList();
      assertFalse(answers.isEmpty() || indexes.isEmpty());
      for (Path index : indexes) {
        String name = index.getFileName().toString();
        try (Directory directory = newFSDirectory(index)) {
          TestUtil.checkIndex(directory);
          check(zip.getFileName() + " " + name, directory, answers);
          Source source = Source.valueOf(name.substring(0, name.indexOf('-')));
          for (var scheme : List.of(FingerprintScheme.DEFAULT, FingerprintScheme.PACKED)) {
            mergeWithANewSegment(directory, source, scheme);
            check(zip.getFileName() + " " + name + ", merged with " + scheme, directory, answers);
          }
        }
      }
    }
  }

  private static void check(String index, Directory directory, List<Answer> answers)
      throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      for (Answer answer : answers) {
        assertEquals(index, answer, answer.ask(searcher));
      }
    }
  }

  /** Adds a document, merges all segments with its segment, finds it, and deletes it. */
  private static void mergeWithANewSegment(
      Directory directory, Source source, FingerprintScheme scheme) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, source.config())) {
      writer.addDocument(source.document("new", List.of("written by this very build"), scheme));
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        RabinKarpQuery query = new RabinKarpQuery(Answer.FIELD, "ten by this very buil");
        assertEquals(1, new IndexSearcher(reader).count(query));
      }
      writer.deleteDocuments(new Term("id", "new"));
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
