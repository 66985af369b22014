package dev.rabinkarp.index;

import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.FilterBinaryDocValues;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.AssertingDirectoryReader;
import org.apache.lucene.tests.index.FieldFilterLeafReader;
import org.apache.lucene.util.BytesRef;

/** A packed field behind other readers, without its codec, and beside format 1. */
public class TestPackedReading extends PackedTestCase {
  private static final String NEEDLE = "The quick brown fox jumps";
  private static final int LENGTH = 100_000;

  private RandomText fill(IndexWriter writer, FingerprintScheme scheme) throws IOException {
    RandomText hay = new RandomText(random(), "abcdefgh ");
    add(writer, List.of(hay.text(LENGTH) + NEEDLE), scheme);
    add(writer, List.of(hay.text(100), ""), scheme);
    add(writer, List.of(), scheme);
    return hay;
  }

  private static String explanation(IndexReader reader) throws IOException {
    return new IndexSearcher(reader).explain(new RabinKarpQuery(FIELD, NEEDLE), 0).toString();
  }

  public void testWrappersKeepTheIndex() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      RandomText hay = fill(writer, FingerprintScheme.PACKED);
      DirectoryReader inner =
          new SoftDeletesDirectoryReaderWrapper(DirectoryReader.open(writer), "gone");
      try (DirectoryReader reader =
          new AssertingDirectoryReader(ExitableDirectoryReader.wrap(inner, () -> false))) {
        assertTrue(bytesRead(reader, NEEDLE, 1) < LENGTH / 20);
        assertFalse(explanation(reader).contains("scanned"));
        check(reader, hay);

        LeafReader leaf = getOnlyLeafReader(reader);
        LeafReader hiding = new FieldFilterLeafReader(leaf, Set.of(FIELD), true);
        assertEquals(0, bytesRead(hiding, NEEDLE, 0));
        assertEquals(List.of(), RabinKarpValues.get(hiding, FIELD, 0));
      }
    }
  }

  /** Security plugins mask values and yet keep the cache key. */
  public void testMaskedValuesAreNotLookedBehind() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      fill(writer, FingerprintScheme.FAST);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeafReader masking =
            new UnderTheSameKey(getOnlyLeafReader(reader)) {
              @Override
              public BinaryDocValues getBinaryDocValues(String field) throws IOException {
                return new FilterBinaryDocValues(super.getBinaryDocValues(field)) {
                  @Override
                  public BytesRef binaryValue() throws IOException {
                    return docID() == 0 ? new BytesRef("masked") : super.binaryValue();
                  }
                };
              }
            };
        assertEquals(0, new IndexSearcher(masking).count(new RabinKarpQuery(FIELD, NEEDLE)));
        assertEquals(1, new IndexSearcher(masking).count(new RabinKarpQuery(FIELD, "masked")));
      }
    }
  }

  public void testEmptyValuesAreNotLookedBehind() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      fill(writer, FingerprintScheme.FAST);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeafReader hiding =
            new UnderTheSameKey(getOnlyLeafReader(reader)) {
              @Override
              public BinaryDocValues getBinaryDocValues(String field) {
                return DocValues.emptyBinary();
              }

              @Override
              public Terms terms(String field) {
                return null;
              }
            };
        assertEquals(0, new IndexSearcher(hiding).count(new RabinKarpQuery(FIELD, NEEDLE)));
      }
    }
  }

  private static class UnderTheSameKey extends FilterLeafReader {
    UnderTheSameKey(LeafReader in) {
      super(in);
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }

  public void testWithoutTheCodecItIsScannedUntilAMergeWithIt() throws IOException {
    try (Directory directory = newDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
        RandomText hay = fill(writer, FingerprintScheme.PACKED);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          check(reader, hay);
          assertTrue(bytesRead(reader, NEEDLE, 1) > LENGTH);
          assertTrue(explanation(reader).contains("scanned, because its scheme is packed or fast"));
          assertTrue(explanation(reader).contains("not written with RabinKarpCodec"));
        }
      }
      try (IndexWriter writer = new IndexWriter(directory, config())) {
        add(writer, List.of("new"), FingerprintScheme.PACKED);
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertTrue(bytesRead(reader, NEEDLE, 1) < LENGTH / 20);
        }
      }
    }
  }

  public void testAnIndexOfFormat1MovesOver() throws IOException {
    try (Directory directory = newDirectory()) {
      RandomText hay;
      try (IndexWriter writer =
          new IndexWriter(directory, config().setMergePolicy(NoMergePolicy.INSTANCE))) {
        fill(writer, FingerprintScheme.DEFAULT);
        writer.commit();
        hay = fill(writer, FingerprintScheme.PACKED);
      }
      try (IndexWriter writer = new IndexWriter(directory, config())) {
        for (int segments = 2; segments > 0; segments--) {
          writer.forceMerge(segments);
          try (DirectoryReader reader = DirectoryReader.open(writer)) {
            assertEquals(segments, reader.leaves().size());
            assertTrue(bytesRead(reader, NEEDLE, 2) < LENGTH / 10);
            check(reader, hay);
          }
        }
      }
    }
  }

  public void testNoGramIsATerm() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      fill(writer, FingerprintScheme.PACKED);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(2, reader.getSumTotalTermFreq(FIELD));
        expectThrows(IndexOutOfBoundsException.class, () -> RabinKarpValues.get(reader, FIELD, 3));
      }
    }
  }

  public void testOptions() {
    assertEquals(FingerprintScheme.DEFAULT, scheme(Map.of("scheme", "terms")));
    assertEquals(FingerprintScheme.DEFAULT, scheme(Map.of("scheme", "default")));
    assertEquals(FingerprintScheme.PACKED, scheme(Map.of("scheme", "packed")));
    assertEquals(
        FingerprintScheme.FAST.withPackSize(1000),
        scheme(Map.of("scheme", "fast", "packSize", "1000")));
    assertNotEquals(FingerprintScheme.PACKED, FingerprintScheme.FAST);
    assertRefused("packSize applies only", () -> FingerprintScheme.DEFAULT.withPackSize(1000));
    assertRefused("packSize must be from 64", () -> FingerprintScheme.PACKED.withPackSize(63));
    assertRefused("use RabinKarpField", () -> new RabinKarpAnalyzer(FingerprintScheme.PACKED));
    assertRefused(
        "use RabinKarpField",
        () -> new RabinKarpTokenFilterFactory(new HashMap<>(Map.of("scheme", "fast"))));
  }

  private static FingerprintScheme scheme(Map<String, String> options) {
    return FingerprintScheme.fromOptions(new HashMap<>(options));
  }

  private static void assertRefused(String words, ThrowingRunnable action) {
    String message = expectThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message, message.contains(words));
  }

  /** Its doc value is not its text, so the packs do not list it. */
  public void testAnotherKindOfFieldUnderTheNameIsNotMissed() throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setOmitNorms(true);
    for (Analyzer analyzer : List.of(new RabinKarpAnalyzer(), new StandardAnalyzer())) {
      IndexWriterConfig config =
          new IndexWriterConfig(analyzer).setCodec(new RabinKarpCodec(FIELD));
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, config)) {
        add(writer, List.of(NEEDLE), FingerprintScheme.PACKED);
        writer.addDocument(
            List.of(
                new Field(FIELD, NEEDLE, type),
                new BinaryDocValuesField(FIELD, new BytesRef("other"))));
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertEquals(2, new IndexSearcher(reader).count(new RabinKarpQuery(FIELD, NEEDLE)));
          assertEquals(0, new IndexSearcher(reader).count(new RabinKarpQuery(FIELD, "other")));
          assertTrue(explanation(reader).contains("other kinds of field"));
        }
      }
    }
  }

  public void testASearchOpensASegmentOnce() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config())) {
      add(writer, List.of(NEEDLE), FingerprintScheme.PACKED);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        AtomicInteger opened = new AtomicInteger();
        LeafReader counting =
            new FilterLeafReader(getOnlyLeafReader(reader)) {
              @Override
              public BinaryDocValues getBinaryDocValues(String field) throws IOException {
                opened.incrementAndGet();
                return super.getBinaryDocValues(field);
              }

              @Override
              public CacheHelper getCoreCacheHelper() {
                return in.getCoreCacheHelper();
              }

              @Override
              public CacheHelper getReaderCacheHelper() {
                return null;
              }
            };
        for (Query query :
            List.of(
                new RabinKarpQuery(FIELD, NEEDLE).scored(),
                new SharedPassageQuery(FIELD, NEEDLE, 20))) {
          opened.set(0);
          Weight weight = query.createWeight(new IndexSearcher(counting), ScoreMode.COMPLETE, 1);
          assertTrue(weight.isCacheable(counting.getContext()));
          for (int slice = 0; slice < 2; slice++) {
            assertEquals(0, weight.scorer(counting.getContext()).iterator().nextDoc());
          }
          assertEquals(1, opened.get());
        }
      }
    }
  }
}
