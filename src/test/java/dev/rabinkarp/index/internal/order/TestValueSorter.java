package dev.rabinkarp.index.internal.order;

import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Sorts with buffers and keys so small that runs spill, and that the text settles most ties. */
public class TestValueSorter extends LuceneTestCase {
  private record Expected(BytesRef bytes, int doc, long number) {}

  public void testAgainstAList() throws IOException {
    for (int round = atLeast(5); round > 0; round--) {
      IndexWriterConfig config = new IndexWriterConfig();
      if (random().nextBoolean()) {
        config.setCodec(new RabinKarpCodec("body"));
      }
      try (Directory directory = newDirectory();
          IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(List.of(new RabinKarpField("body", "", Field.Store.NO)));
        for (List<String> values : new RandomText(random()).documents(100, 6000)) {
          writer.addDocument(
              values.isEmpty()
                  ? List.of()
                  : List.of(new RabinKarpField("body", values, Field.Store.NO)));
        }
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          sort(getOnlyLeafReader(reader));
        }
      }
    }
  }

  public void testLucenesDocValuesAreSeldomReopened() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer =
            new IndexWriter(
                directory, new IndexWriterConfig().setCodec(TestUtil.getDefaultCodec()))) {
      for (int doc = 0; doc < 2000; doc++) {
        writer.addDocument(List.of(new BinaryDocValuesField("body", new BytesRef("#" + doc))));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        int[] opened = {0};
        TextReader text =
            new TextReader(
                () -> {
                  opened[0]++;
                  return getOnlyLeafReader(reader).getBinaryDocValues("body");
                });
        for (int i = 0; i < 5000; i++) {
          int doc = random().nextInt(2000);
          assertEquals(new BytesRef("" + doc), text.read(doc, 1, text.length(doc) - 1));
        }
        assertTrue(opened[0] + " times", opened[0] < 500);
      }
    }
  }

  private static void sort(LeafReader reader) throws IOException {
    ValueSorter.Limits limits = new ValueSorter.Limits(random().nextInt(4000), random().nextInt(9));
    try (Directory scratch = newDirectory()) {
      List<String> before = List.of(scratch.listAll());
      try (ValueSorter sorter =
          new ValueSorter(
              scratch, "_0", IOContext.DEFAULT, () -> reader.getBinaryDocValues("body"), limits)) {
        List<Expected> expected = addAll(reader.getBinaryDocValues("body"), sorter);
        expected.sort(Comparator.comparing(Expected::bytes).thenComparing(Expected::doc));
        sorter.sort();
        Value previous = null;
        for (int i = 0; i < expected.size(); i++) {
          Value value = sorter.next();
          assertEquals(expected.get(i).number, value.number());
          if (previous != null) {
            assertEquals(
                expected.get(i - 1).bytes.equals(expected.get(i).bytes),
                sorter.same(previous, value));
          }
          previous = value;
        }
        assertEquals(before.size() + 1, scratch.listAll().length);
      }
      assertEquals(before, List.of(scratch.listAll()));
    }
  }

  private static List<Expected> addAll(BinaryDocValues texts, ValueSorter sorter)
      throws IOException {
    List<Expected> added = new ArrayList<>();
    for (int doc = texts.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = texts.nextDoc()) {
      BytesRef text = texts.binaryValue();
      for (BytesRef value : DistinctValues.of(text)) {
        added.add(new Expected(BytesRef.deepCopyOf(value), doc, added.size()));
        sorter.add(doc, value.offset - text.offset, value);
      }
    }
    return added;
  }
}
