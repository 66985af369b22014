package dev.rabinkarp.cli.internal.store;

import java.io.IOException;
import java.util.function.ObjLongConsumer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Reads the names of one segment's documents, in rising order. */
final class SegmentNames {
  private final SortedDocValues files;
  private final NumericDocValues records;
  private final NumericDocValues batches;
  private final NumericDocValues lines;
  private final BinaryDocValues ids;
  private @Nullable StoredFile file;
  private int fileOrd;

  SegmentNames(LeafReader segment) throws IOException {
    files = DocValues.getSorted(segment, Schema.FILE);
    records = DocValues.getNumeric(segment, Schema.RECORD);
    batches = DocValues.getNumeric(segment, Schema.BATCH);
    lines = DocValues.getNumeric(segment, Schema.LINE);
    ids = DocValues.getBinary(segment, Schema.ID);
  }

  /** Gives every file of an index, and its stamp, to {@code action}. */
  static void forEachFile(IndexReader reader, ObjLongConsumer<StoredFile> action)
      throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentNames names = new SegmentNames(leaf.reader());
      Bits live = leaf.reader().getLiveDocs();
      NumericDocValues stamps = DocValues.getNumeric(leaf.reader(), Schema.STAMP);
      for (int doc; (doc = stamps.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; ) {
        if (live == null || live.get(doc)) {
          action.accept(names.file(doc), stamps.longValue());
        }
      }
    }
  }

  boolean hasPassed(int doc) {
    return files.docID() > doc;
  }

  DocumentName name(int doc) throws IOException {
    String id = ids.advanceExact(doc) ? ids.binaryValue().utf8ToString() : null;
    return new DocumentName(file(doc), value(records, doc, 0), value(lines, doc, 1), id);
  }

  long batch(int doc) throws IOException {
    return value(batches, doc, 0);
  }

  StoredFile file(int doc) throws IOException {
    if (!files.advanceExact(doc)) {
      throw new CorruptIndexException("a document has no name", Schema.FILE);
    }
    if (file == null || fileOrd != files.ordValue()) {
      fileOrd = files.ordValue();
      file = StoredFile.decode(files.lookupOrd(fileOrd));
    }
    return file;
  }

  private static long value(NumericDocValues values, int doc, long missing) throws IOException {
    return values.advanceExact(doc) ? values.longValue() : missing;
  }
}
