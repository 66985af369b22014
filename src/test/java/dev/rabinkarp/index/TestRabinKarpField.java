package dev.rabinkarp.index;

import static dev.rabinkarp.testing.Allocation.allocatedBytes;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

public class TestRabinKarpField extends LuceneTestCase {
  private static String tokens(Field field, String only) throws IOException {
    StringBuilder text = new StringBuilder();
    try (TokenStream stream = field.tokenStream(null, null)) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      PositionIncrementAttribute increment = stream.getAttribute(PositionIncrementAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        if (term.getBytesRef().utf8ToString().startsWith(only)) {
          text.append(position).append(term.getBytesRef());
        }
      }
      stream.end();
    }
    return text.toString();
  }

  /** These are stored bytes. If they change, so must the format version. */
  public void testFingerprintsArePinned() throws IOException {
    assertEquals(
        "0[31 3 16 6f]0[31 0 3e 26]0[31 0 65 52]",
        tokens(new RabinKarpField("f", "Connection reset by peer", Store.NO), "1"));

    StringBuilder counting = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      counting.append(i * i).append(i % 7 == 0 ? " Straße \u212A 雨😀 " : ",");
    }
    List<String> values = List.of(counting.toString(), "", "ΧΑΟΣ\uD800", "a".repeat(5000));
    List<FingerprintScheme> schemes =
        List.of(
            FingerprintScheme.DEFAULT,
            FingerprintScheme.COMPACT,
            FingerprintScheme.DEFAULT.withTiers("2:1,24:25").withHashBits(32).withSeed(-42));
    long[] checksums = new long[schemes.size()];
    for (int i = 0; i < checksums.length; i++) {
      CRC32 checksum = new CRC32();
      Field field = new RabinKarpField("f", values, Store.NO, schemes.get(i));
      checksum.update(tokens(field, "").getBytes(UTF_8));
      checksums[i] = checksum.getValue();
    }
    assertArrayEquals(new long[] {4072041181L, 3919832037L, 3606082614L}, checksums);
  }

  public void testNoAllocationPerToken() throws Exception {
    String text = new RandomText(random(), "abcdefgHIJ雨😀").text(200_000);
    try (Analyzer analyzer = new RabinKarpAnalyzer()) {
      for (Field field :
          List.of(new RabinKarpField("f", text, Store.NO), new TextField("f", text, Store.YES))) {
        try (TokenStream stream = field.tokenStream(analyzer, null)) {
          stream.reset();
          assertTrue(stream.incrementToken());
          int tokens = 0;
          long before = allocatedBytes();
          while (stream.incrementToken()) {
            tokens++;
          }
          assertTrue(allocatedBytes() - before < 20_000 + tokens);
          stream.end();
        }
      }
    }
  }

  public void testValuesAreJoined() {
    Field field = new RabinKarpField("f", List.of("a", "", "é"), Store.YES);
    assertEquals("a\0\0é", field.storedValue().getStringValue());
    assertEquals(
        new BytesRef(new byte[] {'a', -1, -1, (byte) 0xC3, (byte) 0xA9}), field.binaryValue());
    assertFalse(new RabinKarpField("f", "a", Store.NO).fieldType().stored());
  }

  public void testReuse() throws IOException {
    try (Directory directory = newDirectory();
        RandomIndexWriter writer = new RandomIndexWriter(random(), directory)) {
      Field field = new RabinKarpField("f", "first value", Store.YES);
      writer.addDocument(List.of(field));
      field.setStringValue("second value");
      writer.addDocument(List.of(field));
      try (DirectoryReader reader = writer.getReader()) {
        IndexSearcher searcher = newSearcher(reader);
        assertEquals(1, searcher.count(new RabinKarpQuery("f", "first")));
        assertEquals(1, searcher.count(new RabinKarpQuery("f", "second")));
        assertEquals(2, searcher.count(new RabinKarpQuery("f", " value")));
      }
    }
  }

  /** Lucene writes a stored string in pieces of 1,024 chars. */
  public void testUnpairedSurrogatesAreStoredAsReplacements() throws IOException {
    Field reused = new RabinKarpField("f", "", Store.YES);
    List<String> expected = new ArrayList<>();
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int before = 1019; before <= 1026; before++) {
        String text = "a".repeat(before) + "\uD800\uD800\uDC00" + "b".repeat(2000) + "\uDC00";
        String stored = "a".repeat(before) + "\uFFFD\uD800\uDC00" + "b".repeat(2000) + "\uFFFD";
        reused.setStringValue(text);
        for (Field field :
            List.of(
                new RabinKarpField("f", text, Store.YES),
                reused,
                new RabinKarpField("f", List.of(text, "c"), Store.YES))) {
          writer.addDocument(List.of(field, new StoredField("next", "intact")));
        }
        expected.addAll(List.of(stored, stored, stored + "\0c"));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        for (int doc = 0; doc < expected.size(); doc++) {
          assertEquals(expected.get(doc), reader.storedFields().document(doc).get("f"));
          assertEquals("intact", reader.storedFields().document(doc).get("next"));
        }
      }
    }
  }

  public void testRefusedValues() {
    Exception e =
        expectThrows(
            IllegalArgumentException.class, () -> new RabinKarpField("f", List.of(), Store.NO));
    assertTrue(e.getMessage(), e.getMessage().contains("at least one value"));

    // Five gigabytes, which must be refused without being put together.
    List<String> tooMuch = Collections.nCopies(5000, "x".repeat(1 << 20));
    e =
        expectThrows(
            IllegalArgumentException.class, () -> new RabinKarpField("f", tooMuch, Store.NO));
    assertTrue(e.getMessage(), e.getMessage().contains("512 MiB); split it"));
  }
}
