package dev.rabinkarp.index.internal.keyword;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.internal.order.OrderFiles;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Writes the fixture of the current order format for {@link TestViewFixture}. It runs only when
 * named, with {@code mvn test -Dtest=WriteViewFixture}.
 */
public class WriteViewFixture {
  static final Path FOLDER = Path.of(System.getProperty("basedir", "."), "src/test/view-fixtures");

  private static final List<String> WORDS =
      List.of("", "needle", "Needle ", "a\0b", "straße", "大雨", "😀", "\uFFFD", "/", "zz");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private final Random random = new Random(1);
  private FingerprintScheme scheme = FingerprintScheme.DEFAULT;

  @Test
  public void write() throws IOException {
    Version lucene = Version.LATEST;
    assertEquals("only the oldest Lucene writes what all can read", 9, lucene.major);
    Path file =
        FOLDER.resolve("order" + OrderFiles.VERSION_CURRENT + "-lucene9." + lucene.minor + ".zip");
    assertFalse(file + " exists, and a released fixture is never rewritten", Files.exists(file));
    Files.createDirectories(FOLDER);
    Path index = temporary.getRoot().toPath();
    try (Directory directory = FSDirectory.open(index);
        FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      writeSegments(directory);
      for (String name : directory.listAll()) {
        Files.copy(index.resolve(name), zip.getPath(name));
      }
    }
  }

  /**
   * Writes a segment that is copied, one of single values, one of several, and one of long ones.
   */
  private void writeSegments(Directory directory) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      addSegment(writer, 0, 2);
    }
    Codec ours = new KeywordCodec(Codec.getDefault());
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(ours))) {
      addSegment(writer, 1, 1);
      writer.forceMerge(1);
      scheme = FingerprintScheme.PACKED;
      addSegment(writer, 1, 1);
      addSegment(writer, 0, 3);
      add(writer, List.of("x".repeat(33_000) + "b", "x".repeat(33_000) + "a"));
      writer.deleteDocuments(new Term(ViewTestCase.VIEW, "zzzz"));
    }
  }

  private void addSegment(IndexWriter writer, int least, int most) throws IOException {
    for (int doc = 0; doc < 100; doc++) {
      int count = least + random.nextInt(most - least + 1);
      add(writer, Stream.generate(() -> word() + word()).limit(count).toList());
    }
    writer.flush();
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private void add(IndexWriter writer, List<String> values) throws IOException {
    writer.addDocument(ViewTestCase.document(values, scheme, DocValuesType.SORTED_SET));
  }
}
