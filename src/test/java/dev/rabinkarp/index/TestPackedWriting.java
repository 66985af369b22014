package dev.rabinkarp.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.util.TestUtil;

/** What IndexWriter can do to a packed field. */
public class TestPackedWriting extends PackedTestCase {
  public void testRandomHistories() throws IOException {
    for (int round = atLeast(8); round > 0; round--) {
      model.clear();
      try (Directory directory =
          random().nextInt(4) == 0 ? new NIOFSDirectory(createTempDir()) : newDirectory()) {
        runHistory(directory);
        TestUtil.checkIndex(directory);
      }
    }
  }

  private void runHistory(Directory directory) throws IOException {
    RandomText text = new RandomText(random());
    FingerprintScheme scheme = tinyScheme();
    IndexWriterConfig config = config().setSoftDeletesField("gone");
    config.setUseCompoundFile(random().nextBoolean());
    config.setMaxBufferedDocs(2 + random().nextInt(30));
    if (random().nextInt(3) == 0) {
      config.setIndexSort(new Sort(new SortField("order", SortField.Type.LONG)));
    }
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int step = 0; step < 80; step++) {
        List<String> values = text.documents(1, 2500).get(0);
        List<String> ids = new ArrayList<>(model.keySet());
        String old = ids.isEmpty() ? "none" : ids.get(random().nextInt(ids.size()));
        switch (random().nextInt(30)) {
          case 0 -> {
            writer.deleteDocuments(new Term("id", old));
            model.remove(old);
          }
          case 1 ->
              writer.softUpdateDocument(
                  new Term("id", old),
                  document(old, values, scheme),
                  new NumericDocValuesField("gone", 1));
          case 2 -> addIndex(writer, text, random().nextBoolean() ? scheme : tinyScheme());
          case 3 -> writer.forceMerge(1 + random().nextInt(3));
          case 4 -> checkLive(writer, text);
          case 5 -> add(writer, values, FingerprintScheme.DEFAULT);
          default -> add(writer, values, scheme);
        }
      }
      checkLive(writer, text);
      writer.forceMerge(1);
      checkLive(writer, text);
    }
  }

  private void checkLive(IndexWriter writer, RandomText text) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      check(reader, text);
    }
  }

  private void addIndex(IndexWriter writer, RandomText text, FingerprintScheme scheme)
      throws IOException {
    IndexWriterConfig config = random().nextInt(4) == 0 ? new IndexWriterConfig() : config();
    if (writer.getConfig().getIndexSort() != null) {
      config.setIndexSort(writer.getConfig().getIndexSort());
    }
    try (Directory other = newDirectory()) {
      try (IndexWriter second = new IndexWriter(other, config.setMaxBufferedDocs(5))) {
        for (List<String> values : text.documents(12, 2500)) {
          add(second, values, scheme);
        }
      }
      if (random().nextBoolean()) {
        writer.addIndexes(other);
        return;
      }
      try (DirectoryReader reader = DirectoryReader.open(other)) {
        List<CodecReader> segments = new ArrayList<>();
        for (LeafReaderContext leaf : reader.leaves()) {
          segments.add(SlowCodecReaderWrapper.wrap(leaf.reader()));
        }
        writer.addIndexes(segments.toArray(new CodecReader[0]));
      }
    }
  }

  /**
   * An occurrence slides over the ends of blocks and packs, in one long value and in short ones.
   */
  public void testEveryPlaceInAPack() throws IOException {
    String needle = "Kiss\u212A ſtraße雨😀 and so on, until well past a block";
    for (FingerprintScheme base : List.of(FingerprintScheme.PACKED, FingerprintScheme.FAST)) {
      FingerprintScheme scheme = base.withBlockSize(16).withPackSize(400);
      model.clear();
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, config())) {
        for (int padding = 330; padding <= 420; padding++) {
          add(writer, List.of(".".repeat(padding) + needle + ",".repeat(300)), scheme);
          writer.flush();
        }
        add(writer, List.of("Kiss"), scheme);
        add(writer, List.of("\u212A ſtraße"), scheme);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          for (int length = 1; length <= needle.codePointCount(0, needle.length()); length++) {
            String prefix = needle.substring(0, needle.offsetByCodePoints(0, length));
            check(new IndexSearcher(reader), prefix, false);
            check(new IndexSearcher(reader), prefix.replace('\u212A', 'k').replace('s', 'ſ'), true);
          }
        }
      }
    }
  }

  /** Random text has lists too large for their budget, and words make a dictionary that pays. */
  public void testPacksOfRealSize() throws IOException {
    RandomText letters = new RandomText(random(), "abcdefghijklmnopqrstuvwxyzKS0123456789/é雨");
    List<String> words = new ArrayList<>();
    while (words.size() < 3000) {
      words.add(TestUtil.randomSimpleString(random(), 2, 9));
    }
    Random quick = new Random(random().nextLong());
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      long bytes = 0;
      while (bytes < 2_300_000) {
        StringBuilder value = new StringBuilder(letters.text(3));
        for (int left = 1 + quick.nextInt(400); left > 0; left--) {
          value.append(words.get(quick.nextInt(words.size()))).append(' ');
        }
        add(writer, List.of(value.toString()), FingerprintScheme.PACKED);
        bytes += value.length();
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        check(reader, letters);
        assertTrue(bytesRead(reader, model.get("7").get(0).substring(3) + "#", 0) < bytes / 100);
      }
      writer.commit();
      long size = 0;
      for (String file : directory.listAll()) {
        size += directory.fileLength(file);
      }
      assertTrue(size + " for " + bytes, size < 1.15 * bytes);
    }
  }

  public void testAMergeCopiesWholePacksAndKeepsNothingOfTheDeleted() throws IOException {
    String secret = "Zq7Xj3";
    for (FingerprintScheme base : List.of(FingerprintScheme.PACKED, FingerprintScheme.FAST)) {
      FingerprintScheme scheme = base.withPackSize(20_000);
      RandomText text = new RandomText(random(), "abc ");
      LogDocMergePolicy inOrder = new LogDocMergePolicy();
      inOrder.setNoCFSRatio(0);
      model.clear();
      try (Directory directory = new ByteBuffersDirectory();
          IndexWriter writer =
              new IndexWriter(
                  directory, config().setUseCompoundFile(false).setMergePolicy(inOrder))) {
        add(writer, List.of(text.text(9000)), scheme);
        writer.commit();
        String intact = packs(directory);
        add(writer, List.of(text.text(9000)), scheme);
        String doomed = add(writer, List.of(secret.repeat(500)), scheme);
        writer.commit();
        // A dictionary keeps only what each string adds to the one before.
        assertTrue(packs(directory).contains("q7Xj3"));

        writer.deleteDocuments(new Term("id", doomed));
        model.remove(doomed);
        writer.forceMerge(1);
        writer.commit();
        String merged = packs(directory);
        assertTrue(merged.startsWith(intact));
        for (int i = 0; i < secret.length(); i++) {
          assertFalse(merged.contains(secret.repeat(2).substring(i, i + 4)));
        }
        checkLive(writer, text);
      }
    }
  }

  /** Returns all packs of an index, without the headers and footers of their files. */
  private static String packs(Directory directory) throws IOException {
    StringBuilder all = new StringBuilder();
    int header = CodecUtil.indexHeaderLength("RabinKarpDocValuesData", "RabinKarp_0");
    for (String file : directory.listAll()) {
      if (file.endsWith("text.dvd")) {
        byte[] bytes = read(directory, file);
        all.append(
            new String(
                bytes, header, bytes.length - header - CodecUtil.footerLength(), ISO_8859_1));
      }
    }
    return all.toString();
  }

  private static byte[] read(Directory directory, String file) throws IOException {
    try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
      byte[] bytes = new byte[(int) in.length()];
      in.readBytes(bytes, 0, bytes.length);
      return bytes;
    }
  }

  /** Before a checksum is verified, a search of damaged packs ends, in an answer or in an error. */
  public void testDamageIsFoundAndDoesNoHarm() throws IOException {
    RandomText text = new RandomText(random(), "abK é");
    FingerprintScheme scheme = FingerprintScheme.PACKED.withBlockSize(32).withPackSize(3000);
    Map<String, byte[]> files = new HashMap<>();
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, config().setUseCompoundFile(false))) {
        for (List<String> values : text.documents(40, 1000)) {
          add(writer, values, scheme);
        }
      }
      for (String file : directory.listAll()) {
        files.put(file, read(directory, file));
      }
    }
    for (int round = atLeast(300); round > 0; round--) {
      try (Directory damaged = new ByteBuffersDirectory()) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          byte[] bytes = file.getValue().clone();
          if (file.getKey().endsWith("text.dvd")) {
            bytes[TestUtil.nextInt(random(), 60, bytes.length - 17)] ^=
                (byte) (1 + random().nextInt(255));
          }
          try (IndexOutput out = damaged.createOutput(file.getKey(), IOContext.DEFAULT)) {
            out.writeBytes(bytes, bytes.length);
          }
        }
        expectThrows(CorruptIndexException.class, () -> searchAndVerify(damaged, text));
      }
    }
  }

  private void searchAndVerify(Directory directory, RandomText text) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      for (int i = 0; i < 10; i++) {
        searcher.search(
            new RabinKarpQuery(FIELD, text.text(1 + 2 * i)).ignoringCase().scored(), 50);
      }
      searcher.count(RabinKarpQuery.regexp(FIELD, ".*[^a]é"));
      getOnlyLeafReader(reader).checkIntegrity();
    }
  }

  /** Elasticsearch copies a file of a later generation anew whenever its segment has a deletion. */
  public void testNoFileSeemsToHaveAGeneration() throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config().setUseCompoundFile(false))) {
      add(writer, List.of("text"), FingerprintScheme.PACKED);
      writer.commit();
      assertFalse(packs(directory).isEmpty());
      for (String file : SegmentInfos.readLatestCommit(directory).files(false)) {
        assertEquals(file, 0, IndexFileNames.parseGeneration(file));
      }
    }
  }

  public void testAMergedReaderMayNameTheFieldAndHaveNoValues() throws IOException {
    try (Directory source = newDirectory();
        Directory target = newDirectory();
        IndexWriter first = new IndexWriter(source, config());
        IndexWriter second = new IndexWriter(target, config())) {
      add(first, List.of("some text"), FingerprintScheme.PACKED);
      try (DirectoryReader reader = DirectoryReader.open(first)) {
        CodecReader whole = (CodecReader) getOnlyLeafReader(reader);
        LeafReader pruned =
            new FilterLeafReader(whole) {
              @Override
              public BinaryDocValues getBinaryDocValues(String field) {
                return null;
              }

              @Override
              public Terms terms(String field) throws IOException {
                return field.equals(FIELD) ? null : super.terms(field);
              }

              @Override
              public CacheHelper getCoreCacheHelper() {
                return null;
              }

              @Override
              public CacheHelper getReaderCacheHelper() {
                return null;
              }
            };
        second.addIndexes(SlowCodecReaderWrapper.wrap(pruned), whole);
      }
      try (DirectoryReader reader = DirectoryReader.open(second)) {
        assertEquals(List.of(), RabinKarpValues.get(reader, FIELD, 0));
        assertEquals(List.of("some text"), RabinKarpValues.get(reader, FIELD, 1));
        assertEquals(1, new IndexSearcher(reader).count(new RabinKarpQuery(FIELD, "me te")));
      }
    }
  }
}
