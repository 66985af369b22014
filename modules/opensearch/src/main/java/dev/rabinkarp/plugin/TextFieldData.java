package dev.rabinkarp.plugin;

import dev.rabinkarp.index.internal.keyword.SortedValues;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;
import org.opensearch.index.fielddata.SortedBinaryDocValues;
import org.opensearch.index.fielddata.plain.BinaryDVLeafFieldData;
import org.opensearch.index.fielddata.plain.BinaryIndexFieldData;
import org.opensearch.search.aggregations.support.CoreValuesSourceType;

/** Values to sort and aggregate by, read from the text of a field that has no ordinals. */
final class TextFieldData extends BinaryIndexFieldData {
  TextFieldData(String field) {
    super(field, CoreValuesSourceType.BYTES);
  }

  @Override
  public BinaryDVLeafFieldData load(LeafReaderContext leaf) {
    return new BinaryDVLeafFieldData(leaf.reader(), fieldName) {
      @Override
      public SortedBinaryDocValues getBytesValues() {
        try {
          if (isMasked(leaf.reader())) {
            throw Refusals.of(
                fieldName,
                "is masked for this user, and in this index has no doc values that security could"
                    + " mask; use a [keyword] multi-field that is masked too");
          }
          return adapt(SortedValues.open(leaf.reader(), fieldName));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** Security shows a masked field without its terms, and a denied one not at all. */
  private boolean isMasked(LeafReader reader) throws IOException {
    return reader.getFieldInfos().fieldInfo(fieldName) != null
        && reader.terms(fieldName) == null
        && FilterLeafReader.unwrap(reader).terms(fieldName) != null;
  }

  private static SortedBinaryDocValues adapt(SortedValues values) {
    return new SortedBinaryDocValues() {
      @Override
      public boolean advanceExact(int doc) throws IOException {
        return values.advanceExact(doc);
      }

      @Override
      public int docValueCount() {
        return values.count();
      }

      @Override
      public BytesRef nextValue() {
        return values.next();
      }
    };
  }
}
