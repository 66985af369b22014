package dev.rabinkarp.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestCaseFolding extends LuceneTestCase {
  /** The checksum was computed from the C and S lines of Unicode 15.0.0's CaseFolding.txt. */
  public void testTableIsPinned() {
    CRC32 checksum = new CRC32();
    int count = 0;
    for (int c = 0; c <= Utf8.BOUNDARY; c++) {
      if (CaseFolding.fold(c) != c) {
        checksum.update((c + ">" + CaseFolding.fold(c) + ";").getBytes(UTF_8));
        count++;
      }
    }
    assertEquals(1454, count);
    assertEquals(0xB1A56A04L, checksum.getValue());
  }

  /**
   * Trigram terms have two bits for a variant's number, and offsets rely on equal UTF-16 length.
   */
  public void testVariants() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int[] variants = CaseFolding.variants(c);
      assertTrue(variants.length <= 4);
      assertEquals(CaseFolding.fold(c), variants[0]);
      assertEquals(c, variants[CaseFolding.variantNumber(c)]);
      assertEquals(Character.charCount(c), Character.charCount(variants[0]));
    }
    assertArrayEquals(new int[] {'k', 'K', 0x212A}, CaseFolding.variants('K'));
  }
}
