package dev.rabinkarp.plugin;

import dev.rabinkarp.index.internal.keyword.SortedValues;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.elasticsearch.common.util.BigArrays;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.fielddata.IndexFieldData.XFieldComparatorSource.Nested;
import org.elasticsearch.index.fielddata.LeafFieldData;
import org.elasticsearch.index.fielddata.SortedBinaryDocValues;
import org.elasticsearch.index.fielddata.fieldcomparator.BytesRefFieldComparatorSource;
import org.elasticsearch.script.field.DocValuesScriptFieldFactory;
import org.elasticsearch.script.field.KeywordDocValuesField;
import org.elasticsearch.search.DocValueFormat;
import org.elasticsearch.search.MultiValueMode;
import org.elasticsearch.search.aggregations.support.CoreValuesSourceType;
import org.elasticsearch.search.aggregations.support.ValuesSourceType;
import org.elasticsearch.search.sort.BucketedSort;
import org.elasticsearch.search.sort.SortOrder;

/** Values to sort and aggregate by, read from the text of a field that has no ordinals. */
record TextFieldData(String field) implements IndexFieldData<LeafFieldData> {
  @Override
  public String getFieldName() {
    return field;
  }

  @Override
  public ValuesSourceType getValuesSourceType() {
    return CoreValuesSourceType.KEYWORD;
  }

  @Override
  public LeafFieldData load(LeafReaderContext leaf) {
    return new Leaf(leaf.reader(), field);
  }

  @Override
  public LeafFieldData loadDirect(LeafReaderContext leaf) {
    return load(leaf);
  }

  @Override
  public SortField sortField(Object missing, MultiValueMode mode, Nested nested, boolean reverse) {
    return new SortField(
        field, new BytesRefFieldComparatorSource(this, missing, mode, nested), reverse);
  }

  @Override
  public BucketedSort newBucketedSort(
      BigArrays arrays,
      Object missing,
      MultiValueMode mode,
      Nested nested,
      SortOrder order,
      DocValueFormat format,
      int bucketSize,
      BucketedSort.ExtraData extra) {
    throw Refusals.of(field, "cannot sort within buckets; use a numeric field");
  }

  private record Leaf(LeafReader reader, String field) implements LeafFieldData {
    @Override
    public DocValuesScriptFieldFactory getScriptFieldFactory(String name) {
      return new KeywordDocValuesField(getBytesValues(), name);
    }

    @Override
    public SortedBinaryDocValues getBytesValues() {
      SortedValues values;
      try {
        values = SortedValues.open(reader, field);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new Base.Values() {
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

    @Override
    public long ramBytesUsed() {
      return 0;
    }
  }
}
