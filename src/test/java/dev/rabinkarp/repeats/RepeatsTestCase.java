package dev.rabinkarp.repeats;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** Small indexes, awkward texts, and settings that force collisions and temporary files. */
abstract class RepeatsTestCase extends LuceneTestCase {
  static final String FIELD = "body";

  private static final List<String> ALPHABETS =
      List.of(
          "a",
          "ab",
          "ab",
          "acgt",
          "a\0",
          "😀😁a",
          "аб",
          "雨雪éè😀z",
          "abcdefghijklmnop",
          "ab \n",
          "aAkK\u212A𐐀𐐨",
          "aA \t\n\u00A0\u3000");

  private FingerprintScheme scheme = FingerprintScheme.DEFAULT;
  private final Deque<Closeable> open = new ArrayDeque<>();

  @Override
  public void tearDown() throws Exception {
    IOUtils.close(open);
    super.tearDown();
  }

  <T extends Closeable> T closeLater(T closeable) {
    open.addFirst(closeable);
    return closeable;
  }

  /** Returns a writer that keeps documents in order, and deleted ones in their segments. */
  IndexWriter newWriter(IndexWriterConfig config) throws IOException {
    scheme =
        RandomPicks.randomFrom(
            random(),
            List.of(FingerprintScheme.DEFAULT, FingerprintScheme.PACKED, FingerprintScheme.FAST));
    config.setMergePolicy(NoMergePolicy.INSTANCE).setCommitOnClose(false);
    if (random().nextBoolean()) {
      config.setCodec(new RabinKarpCodec(TestUtil.getDefaultCodec(), FIELD));
    } else {
      config.setCodec(TestUtil.getDefaultCodec());
    }
    return closeLater(new IndexWriter(closeLater(new ByteBuffersDirectory()), config));
  }

  Document document(List<String> values) {
    Document document = new Document();
    document.add(new RabinKarpField(FIELD, values, Field.Store.NO, scheme));
    return document;
  }

  IndexReader index(List<String> texts) throws IOException {
    IndexWriter writer = newWriter(new IndexWriterConfig());
    for (String text : texts) {
      writer.addDocument(document(List.of(text)));
    }
    return closeLater(DirectoryReader.open(writer));
  }

  Repeats repeatsIn(String... texts) throws IOException {
    return new Repeats(index(List.of(texts)), FIELD).withTemporaryDirectory(createTempDir());
  }

  /** Lifts the lower limits on memory, so that small texts spill and use all threads. */
  static Repeats squeezed(Repeats repeats, int threads, int memoryPerThread) {
    return repeats
        .withThreads(threads)
        .with(
            settings -> {
              settings.resources.seed = random().nextLong();
              settings.resources.minThreadMemory = 1;
              settings.resources.memory = (long) threads * memoryPerThread;
            });
  }

  static Repeats withHashBits(Repeats repeats, int bits) {
    return repeats.with(settings -> settings.resources.hashMask = (1L << bits) - 1);
  }

  static List<Passage> passages(Repeats repeats, int k) throws IOException {
    List<Passage> all = new ArrayList<>();
    try (Passages passages = repeats.passages(k)) {
      for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
        all.add(passage);
      }
      assertEquals(all.size(), passages.count());
      assertNull(passages.next());
    }
    return all;
  }

  static List<DocumentCoverage> coverage(Repeats repeats, int k) throws IOException {
    List<DocumentCoverage> all = new ArrayList<>();
    Coverage total = repeats.coverage(k, all::add);
    long characters = all.stream().mapToLong(DocumentCoverage::characters).sum();
    long covered = all.stream().mapToLong(DocumentCoverage::covered).sum();
    assertEquals(new Coverage(all.size(), characters, covered), total);
    return all;
  }

  static String randomAlphabet() {
    return ALPHABETS.get(random().nextInt(ALPHABETS.size()));
  }

  /** Returns random letters, periodic stretches and copies of earlier parts, in random shares. */
  static int[] randomText(String alphabet, int length) {
    int[] letters = alphabet.codePoints().toArray();
    int[] text = new int[length];
    int maxCopy = random().nextBoolean() ? 20 : 300;
    int maxPeriod = random().nextBoolean() ? length : TestUtil.nextInt(random(), 1, 50);
    for (int i = 0; i < length; ) {
      boolean copy = i > 0 && random().nextBoolean();
      int period = copy ? TestUtil.nextInt(random(), 1, Math.min(i, maxPeriod)) : 0;
      for (int end = Math.min(length, i + 1 + random().nextInt(copy ? maxCopy : 8)); i < end; i++) {
        text[i] = copy ? text[i - period] : letters[random().nextInt(letters.length)];
      }
    }
    return text;
  }

  static String randomPart(int[] text, int maxLength) {
    int length = random().nextInt(Math.min(maxLength, text.length) + 1);
    return new String(text, random().nextInt(text.length - length + 1), length);
  }

  static String randomLetters(int length) {
    return TestUtil.randomSimpleString(random(), length, length);
  }
}
