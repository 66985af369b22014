package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.simpletext.SimpleTextCodec;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

public class TestRabinKarpCodec extends LuceneTestCase {
  private static IndexWriter writer(Directory directory, Codec codec) throws IOException {
    return new IndexWriter(
        directory, new IndexWriterConfig().setCodec(codec).setUseCompoundFile(false));
  }

  private static void addSegment(Directory directory, Codec codec, String text) throws IOException {
    try (IndexWriter writer = writer(directory, codec)) {
      writer.addDocument(List.of());
      writer.addDocument(
          List.of(
              new RabinKarpField("f", text, Store.NO),
              new BinaryDocValuesField("other", new BytesRef("x"))));
    }
  }

  /** Returns which segments read blocks, having checked that all answer, wrapped or not. */
  private static List<Boolean> search(Directory directory) throws IOException {
    TestUtil.checkIndex(directory);
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (DirectoryReader view :
          List.of(reader, ExitableDirectoryReader.wrap(reader, () -> false))) {
        assertEquals(2, new IndexSearcher(view).count(new RabinKarpQuery("f", "needle")));
        assertEquals(1, new IndexSearcher(view).count(new RabinKarpQuery("f", "stock needle")));
      }
      List<Boolean> blocks = new ArrayList<>();
      for (LeafReaderContext leaf : reader.leaves()) {
        blocks.add(leaf.reader().getBinaryDocValues("f") instanceof BlockBinaryDocValues);
        assertFalse(leaf.reader().getBinaryDocValues("other") instanceof BlockBinaryDocValues);
      }
      return blocks;
    }
  }

  public void testSegmentsOfBothKinds() throws IOException {
    for (boolean mergeIntoOurs : new boolean[] {true, false}) {
      try (Directory directory = newDirectory()) {
        Codec ours = new RabinKarpCodec("f");
        addSegment(directory, TestUtil.getDefaultCodec(), "-".repeat(5000) + "stock needle");
        addSegment(directory, ours, "-".repeat(5000) + "our needle");
        assertEquals(List.of(false, true), search(directory));
        try (IndexWriter writer =
            writer(directory, mergeIntoOurs ? ours : TestUtil.getDefaultCodec())) {
          writer.forceMerge(1);
        }
        assertEquals(List.of(mergeIntoOurs), search(directory));
      }
    }
  }

  public void testABlockIsReadWithoutItsValue() throws IOException {
    try (Directory directory = newDirectory()) {
      addSegment(directory, new RabinKarpCodec("f"), "0123456789".repeat(20_000));
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        SourceText text = SourceTexts.open(getOnlyLeafReader(reader), "f");
        assertFalse(text.advanceExact(0));
        assertTrue(text.advanceExact(1));
        assertEquals(200_000, text.length());
        BytesRef block = text.read(150_003, 150_008);
        assertEquals("34567", block.utf8ToString());
        assertTrue(block.bytes.length < 100);
        expectThrows(IndexOutOfBoundsException.class, () -> text.read(199_999, 200_001));
      }
    }
  }

  public void testRefusedArguments() {
    expectThrows(IllegalArgumentException.class, () -> new RabinKarpCodec());
    expectThrows(
        IllegalArgumentException.class, () -> new RabinKarpCodec(new SimpleTextCodec(), "f"));
  }

  public void testEveryDamagedOrMissingByteIsDetected() throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      addSegment(directory, new RabinKarpCodec("f"), "some text");
      List<String> files =
          Arrays.stream(directory.listAll()).filter(name -> name.contains(".rk")).toList();
      assertEquals(2, files.size());
      for (String file : files) {
        byte[] intact = new byte[(int) directory.fileLength(file)];
        try (IndexInput in = directory.openInput(file, IOContext.READONCE)) {
          in.readBytes(intact, 0, intact.length);
        }
        for (int i = 0; i < intact.length; i++) {
          byte[] flipped = intact.clone();
          flipped[i] = (byte) (flipped[i] ^ (1 << random().nextInt(8)));
          for (byte[] damaged : List.of(flipped, Arrays.copyOf(intact, i))) {
            replace(directory, file, damaged);
            expectThrows(CorruptIndexException.class, file + " at " + i, () -> check(directory));
          }
        }
        replace(directory, file, intact);
        check(directory);
      }
    }
  }

  private static void replace(Directory directory, String file, byte[] bytes) throws IOException {
    directory.deleteFile(file);
    try (IndexOutput out = directory.createOutput(file, IOContext.DEFAULT)) {
      out.writeBytes(bytes, bytes.length);
    }
  }

  private static void check(Directory directory) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      LeafReader segment = getOnlyLeafReader(reader);
      segment.checkIntegrity();
    }
  }
}
