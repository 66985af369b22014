package dev.rabinkarp.fuzz;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** Damage to our format that no checksum shows, or that is read before any is verified. */
public class TestSealedDamage extends LuceneTestCase {
  /** Positions in .rkm, whose header is followed by the entry of the sparse field. */
  private static final int VALUES_EXTENT =
      CodecUtil.indexHeaderLength("RabinKarpDocValuesMetadata", "RabinKarp_0") + 2 * Integer.BYTES;

  private static final int OFFSETS = VALUES_EXTENT + 2 * Long.BYTES;
  private static final int LIST_LENGTH = 37;
  private static final int SPARSE_DOCS = OFFSETS + LIST_LENGTH;

  public void testIntact() throws IOException {
    assertEquals(SmallIndex.TERMS.values, FormatFuzzer.read(new DamagedIndex(SmallIndex.TERMS)));
  }

  public void testAHeaderWithAHugeName() {
    for (String file : List.of(".rkm", ".rkd")) {
      assertCorrupt("the header does not name", file, Integer.BYTES, -1, -1, -1, -1, 7);
    }
  }

  public void testANegativeFieldNumber() {
    assertCorrupt("field -", ".rkm", VALUES_EXTENT - Integer.BYTES - 1, -1);
  }

  public void testExtentsOutsideTheFile() {
    assertCorrupt("values outside a file", ".rkm", VALUES_EXTENT + 9, 1);
    assertCorrupt("values outside a file", ".rkm", VALUES_EXTENT + 7, -1);
    assertCorrupt(
        "values outside a file of 0",
        ".rkm",
        new DamagedIndex(SmallIndex.TERMS).length(".rkm") - 24,
        0);
  }

  public void testBlocksThatCannotBeUnpacked() {
    assertCorrupt("a block at 256", ".rkm", OFFSETS + 13, 1);
    assertCorrupt("a block of 3 bits", ".rkm", OFFSETS + 20, 3);
    assertCorrupt("a block at 0", ".rkm", OFFSETS + 20, 64);
  }

  public void testDocumentsOutsideTheSegment() {
    assertCorrupt("in search of doc", ".rkm", SPARSE_DOCS, 100, 0, 0, 0, 0, 0, 0, 0);
  }

  public void testTextThatIsNoLongerUtf8IsSearchedUntilTheChecksumRefusesIt() {
    int start = CodecUtil.indexHeaderLength("RabinKarpDocValuesData", "RabinKarp_0");
    String text = String.join("", SmallIndex.TERMS.values.get("sparse").values());
    for (int at = start; at < start + new BytesRef(text).length; at++) {
      for (int damage : new int[] {0x81, 0xF1}) {
        DamagedIndex index = new DamagedIndex(SmallIndex.TERMS);
        index.set(".rkd", at, (byte) damage);
        expectThrows(CorruptIndexException.class, () -> FormatFuzzer.read(index));
      }
    }
  }

  private static void assertCorrupt(String words, String file, int position, int... bytes) {
    DamagedIndex index = new DamagedIndex(SmallIndex.TERMS);
    for (int i = 0; i < bytes.length; i++) {
      index.set(file, position + i, (byte) bytes[i]);
    }
    index.seal(file);
    String message =
        expectThrows(CorruptIndexException.class, () -> FormatFuzzer.read(index)).getMessage();
    assertTrue(message, message.contains(words));
  }
}
