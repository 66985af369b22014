package dev.rabinkarp.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.index.internal.packed.coding.TokenTable;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;

/**
 * Damages the .rkm and .rkd files. Reading and searching them ends, with an IOException, a refusal,
 * or values in proportion to the file, and what passes its original checksums is the original.
 *
 * <p>Every four bytes are an edit: flags, a position of two bytes, and the byte to put there. The
 * flags are 1 for the data rather than the metadata, 2 to recompute the checksum, and 4 to resize
 * instead.
 */
public final class FormatFuzzer {
  private FormatFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    check(SmallIndex.TERMS, input);
  }

  static void check(SmallIndex intact, byte[] input) {
    DamagedIndex index = new DamagedIndex(intact);
    boolean sealed = false;
    for (int i = 0; i + 4 <= input.length; i += 4) {
      String file = (input[i] & 1) == 0 ? intact.meta : intact.data;
      int position =
          ((input[i + 1] & 0xFF) << 8 | (input[i + 2] & 0xFF)) % (index.length(file) + 64);
      if ((input[i] & 4) != 0) {
        index.resize(file, position);
      } else if (position < index.length(file)) {
        index.set(file, position, input[i + 3]);
      }
      if ((input[i] & 2) != 0) {
        index.seal(file);
        sealed = true;
      }
    }
    try {
      Map<String, Map<Integer, String>> values = read(index);
      if (!sealed) {
        assertEquals(intact.values, values);
      }
    } catch (IOException detected) {
      assertTrue("an intact index was refused: " + detected, input.length >= 4);
    } catch (IllegalStateException refusal) {
      // A search has met fingerprints of a document whose text the damage hides.
      if (input.length < 4 || !refusal.getMessage().contains("no text to verify")) {
        throw refusal;
      }
    }
  }

  /** Returns all values. As in real use, the integrity check comes too late to guard a search. */
  static Map<String, Map<Integer, String>> read(DamagedIndex index) throws IOException {
    try (Directory directory = index.directory();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().get(0).reader();
      Map<String, Map<Integer, String>> values = new HashMap<>();
      for (String field : List.of("dense", "sparse")) {
        values.put(field, values(segment, field, index.length(index.intact.data)));
        search(new IndexSearcher(reader), field);
      }
      segment.checkIntegrity();
      return values;
    }
  }

  private static Map<Integer, String> values(LeafReader segment, String field, int fileLength)
      throws IOException {
    Map<Integer, String> found = new HashMap<>();
    BinaryDocValues values = segment.getBinaryDocValues(field);
    for (int last = -1, doc; (doc = values.nextDoc()) != NO_MORE_DOCS; last = doc) {
      assertTrue("document " + doc + " after " + last, doc > last && doc < segment.maxDoc());
      BytesRef value = values.binaryValue();
      assertTrue(value.bytes.length <= 2 * TokenTable.MAX_LENGTH * fileLength);
      found.put(doc, new String(value.bytes, value.offset, value.length, UTF_8));
    }
    return found;
  }

  private static void search(IndexSearcher searcher, String field) throws IOException {
    for (RabinKarpQuery query :
        List.of(
            new RabinKarpQuery(field, "needle").ignoringCase(),
            new RabinKarpQuery(field, "hay needle hay hay stack"),
            RabinKarpQuery.anyOf(field, List.of("k", "é", "last")).ignoringCase(),
            RabinKarpQuery.wildcard(field, "?*e?*?"),
            RabinKarpQuery.regexp(field, ".*[^a]e?"))) {
      searcher.count(query);
      searcher.search(query.scored(), 10);
      searcher.search(query.scored().withoutFingerprints(), 10);
    }
  }
}
