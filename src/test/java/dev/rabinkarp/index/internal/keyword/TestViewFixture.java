package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.order.OrderFiles;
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
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/**
 * Views that earlier builds wrote must show the values that were stored with them, on every Lucene.
 * If this fails, stored bytes changed their meaning: mend the code, never the fixture.
 */
@LuceneTestCase.SuppressFileSystems("ExtrasFS") // An index is unzipped into the folder.
public class TestViewFixture extends ViewTestCase {
  public void testOldViewsAnswerAndMerge() throws IOException {
    List<Path> zips;
    try (Stream<Path> files = Files.list(WriteViewFixture.FOLDER)) {
      zips = files.sorted().toList();
    }
    assertTrue(
        "add one with mvn test -Dtest=WriteViewFixture",
        zips.toString().contains("order" + OrderFiles.VERSION_CURRENT + "-"));
    for (Path zip : zips) {
      Path index = createTempDir();
      TestUtil.unzip(Files.newInputStream(zip), index);
      try (Directory directory = newFSDirectory(index)) {
        TestUtil.checkIndex(directory);
      }
      try (Directory directory = newFSDirectory(index);
          IndexWriter writer = new IndexWriter(directory, plainConfig())) {
        check(writer, 4);
        writer.addDocument(document("a new needle"));
        writer.forceMerge(1);
        check(writer, 1);
      }
    }
  }

  private void check(IndexWriter writer, int segments) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      assertEquals(segments, reader.leaves().size());
      checkView(reader);
      IndexSearcher searcher = new IndexSearcher(reader);
      int count = searcher.count(new RabinKarpQuery(VIEW, "eedle"));
      assertTrue(count > 10);
      assertEquals(count, searcher.count(new WildcardQuery(new Term(VIEW, "*eedle*"))));
    }
  }
}
