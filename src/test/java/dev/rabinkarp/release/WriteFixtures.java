package dev.rabinkarp.release;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.internal.terms.Marker;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.Version;
import org.junit.Test;

/**
 * Writes the fixture of the current format for {@link TestFixtures}: a zip of small indexes of the
 * same documents, and the answers that they must give. It runs only when named, with {@code mvn
 * test -Dtest=WriteFixtures}, and is not a LuceneTestCase, which would pick a codec at random.
 */
public class WriteFixtures {
  static final Path FOLDER = Path.of(System.getProperty("basedir", "."), "src/test/fixtures");
  static final String NAME_PREFIX = "format" + Marker.NEWEST_VERSION + "-";
  static final String ANSWERS = "answers.tsv";

  /** Has characters of every length in UTF-8, and the Kelvin sign, which folds to a shorter one. */
  private static final String WORDS =
      "index Index INDEX needle kelvin \u212Aelvin straße Привет привет ΧΑΟΣ χαος 大雨です 晴れ"
          + " 😀 😁 𐐀𐐨 a\0b \r\n *?\\ aaaaaaaaaaaaaaaaaaaa";

  private final Random random = new Random(1);
  private final Map<String, List<String>> documents = new TreeMap<>();
  private final Set<String> deleted = Set.of("03", "17", "18");

  @Test
  public void write() throws IOException {
    Version lucene = Version.LATEST;
    assertEquals("only the oldest Lucene writes what all can read", 9, lucene.major);
    Path file = FOLDER.resolve(NAME_PREFIX + "lucene" + lucene.major + "." + lucene.minor + ".zip");
    assertFalse(file + " exists, and a released fixture is never rewritten", Files.exists(file));
    inventDocuments();
    Files.createDirectories(FOLDER);
    try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      FingerprintScheme packed = FingerprintScheme.PACKED.withBlockSize(64).withPackSize(12_000);
      FingerprintScheme colliding =
          FingerprintScheme.FAST.withTiers("3:1,5:4").withBlockSize(16).withHashBits(4).withSeed(7);
      Source ours = Source.OUR_CODEC;
      writeIndex(zip.getPath(ours + "-small"), ours, FingerprintScheme.PACKED);
      writeIndex(zip.getPath(ours + "-packed"), ours, packed);
      writeIndex(zip.getPath(ours + "-wide"), ours, FingerprintScheme.PACKED.withPackSize(40_000));
      writeIndex(zip.getPath(ours + "-fast"), ours, colliding.withPackSize(1000));
      writeIndex(zip.getPath(ours + "-mixed"), ours, packed, FingerprintScheme.DEFAULT);
      writeIndex(zip.getPath(Source.STOCK_CODEC + "-packed"), Source.STOCK_CODEC, packed);
      Files.write(zip.getPath(ANSWERS), answers());
    }
  }

  /** Where an index keeps its text. */
  enum Source {
    STOCK_CODEC,
    OUR_CODEC,
    STORED_FIELD;

    IndexWriterConfig config() {
      IndexWriterConfig config = new IndexWriterConfig(new RabinKarpAnalyzer());
      return this == OUR_CODEC ? config.setCodec(new RabinKarpCodec(Answer.FIELD)) : config;
    }

    Document document(String id, List<String> values, FingerprintScheme scheme) {
      Document document = new Document();
      document.add(new StringField("id", id, Field.Store.YES));
      if (this == STORED_FIELD) {
        values.forEach(value -> document.add(new TextField(Answer.FIELD, value, Field.Store.YES)));
      } else if (!values.isEmpty()) {
        document.add(new RabinKarpField(Answer.FIELD, values, Field.Store.NO, scheme));
      }
      return document;
    }
  }

  /** Most are short; some span many blocks, lack the field, or have several or empty values. */
  private void inventDocuments() {
    List<String> words = List.of(WORDS.split(" ", -1));
    for (int id = 0; id < 30; id++) {
      List<String> values = new ArrayList<>();
      for (int count = id % 10 == 9 ? 0 : 1 + id % 3; count > 0; count--) {
        StringBuilder value = new StringBuilder();
        for (int length = id % 15 == 0 ? 1000 : random.nextInt(12); length > 0; length--) {
          value.append(
              random.nextInt(3) > 0
                  ? words.get(random.nextInt(words.size()))
                  : Integer.toString(random.nextInt(1 << 20), 36) + " ");
        }
        values.add(value.toString());
      }
      documents.put(id / 10 + "" + id % 10, values);
    }
  }

  /** Writes three segments, of which two have deletions. The schemes take turns. */
  private void writeIndex(Path folder, Source source, FingerprintScheme... schemes)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config =
          source.config().setMergePolicy(NoMergePolicy.INSTANCE).setMaxBufferedDocs(10);
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        int turn = 0;
        for (var document : documents.entrySet()) {
          FingerprintScheme scheme = schemes[turn++ / 2 % schemes.length];
          writer.addDocument(source.document(document.getKey(), document.getValue(), scheme));
        }
        for (String id : deleted) {
          writer.deleteDocuments(new Term("id", id));
        }
      }
      Files.createDirectory(folder);
      for (String name : directory.listAll()) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          byte[] bytes = new byte[Math.toIntExact(in.length())];
          in.readBytes(bytes, 0, bytes.length);
          Files.write(folder.resolve(name), bytes);
        }
      }
    }
  }

  /** Cuts patterns from all documents, the deleted ones too, and across the ends of values. */
  private List<String> answers() {
    Map<String, List<String>> live = new TreeMap<>(documents);
    live.keySet().removeAll(deleted);
    Set<String> lines = new LinkedHashSet<>();
    for (List<String> values : documents.values()) {
      int[] text = String.join("", values).codePoints().toArray();
      for (int i = 0; i < (text.length > 1000 ? 30 : 3) && text.length > 0; i++) {
        int length = Math.min(text.length, 1 + random.nextInt(1 << (1 + random.nextInt(7))));
        String pattern = new String(text, random.nextInt(text.length - length + 1), length);
        lines.add(Answer.naive(Answer.Kind.SUBSTRING, pattern, live).toLine());
        lines.add(Answer.naive(Answer.Kind.IGNORING_CASE, pattern, live).toLine());
        if (length >= Answer.K) {
          lines.add(Answer.naive(Answer.Kind.SHARED_PASSAGE, "<" + pattern + ">", live).toLine());
        }
      }
      if (!values.isEmpty()) {
        String value = values.get(values.size() - 1);
        int half = value.offsetByCodePoints(0, value.codePointCount(0, value.length()) / 2);
        lines.add(Answer.naive(Answer.Kind.PREFIX, value.substring(0, half), live).toLine());
        lines.add(Answer.naive(Answer.Kind.SUFFIX, value.substring(half), live).toLine());
        lines.add(Answer.naive(Answer.Kind.EQUAL, value, live).toLine());
      }
    }
    for (String word : WORDS.split(" ", -1)) {
      lines.add(Answer.naive(Answer.Kind.SUBSTRING, word, live).toLine());
      lines.add(Answer.naive(Answer.Kind.IGNORING_CASE, word, live).toLine());
    }
    return List.copyOf(lines);
  }
}
