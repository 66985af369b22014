package dev.rabinkarp.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.StreamSupport;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterBinaryDocValues;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterSortedSetDocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Stands in for the engines' security, which goes by the names of Lucene's fields. The name of the
 * index chooses the rule:
 *
 * <ul>
 *   <li>{@code denies} hides the field {@code f}, and {@code grants} every other one;
 *   <li>{@code masks} takes its terms away and alters its doc values, as OpenSearch does;
 *   <li>{@code filters} hides the documents that have the term {@code top secret} in it.
 * </ul>
 */
final class SecuredReader extends RivalPlugin.SegmentWrapper {
  private static final String FIELD = "f";

  private final String index;
  private final FieldInfos shown;
  private final FixedBitSet live;

  private SecuredReader(LeafReader in, String index) throws IOException {
    super(in);
    this.index = index;
    shown =
        new FieldInfos(
            StreamSupport.stream(in.getFieldInfos().spliterator(), false)
                .filter(field -> shows(field.name))
                .toArray(FieldInfo[]::new));
    live = new FixedBitSet(in.maxDoc());
    live.set(0, in.maxDoc());
    PostingsEnum hidden =
        index.contains("filters") ? in.postings(new Term(FIELD, "top secret")) : null;
    while (hidden != null && hidden.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      live.clear(hidden.docID());
    }
  }

  static DirectoryReader wrap(DirectoryReader reader, String index) throws IOException {
    FilterDirectoryReader.SubReaderWrapper secure =
        new FilterDirectoryReader.SubReaderWrapper() {
          @Override
          public LeafReader wrap(LeafReader segment) {
            try {
              return new SecuredReader(segment, index);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    return new FilterDirectoryReader(reader, secure) {
      @Override
      protected DirectoryReader doWrapDirectoryReader(DirectoryReader newer) throws IOException {
        return wrap(newer, index);
      }

      @Override
      public CacheHelper getReaderCacheHelper() {
        return in.getReaderCacheHelper();
      }
    };
  }

  private boolean shows(String field) {
    return field.startsWith("_") || !index.contains(field.equals(FIELD) ? "denies" : "grants");
  }

  private boolean masks(String field) {
    return field.equals(FIELD) && index.contains("masks");
  }

  @Override
  public FieldInfos getFieldInfos() {
    return shown;
  }

  @Override
  public Terms terms(String field) throws IOException {
    return shows(field) && !masks(field) ? in.terms(field) : null;
  }

  @Override
  public BinaryDocValues getBinaryDocValues(String field) throws IOException {
    BinaryDocValues values = shows(field) ? in.getBinaryDocValues(field) : null;
    return values == null || !masks(field)
        ? values
        : new FilterBinaryDocValues(values) {
          @Override
          public BytesRef binaryValue() {
            return new BytesRef("masked");
          }
        };
  }

  @Override
  public SortedSetDocValues getSortedSetDocValues(String field) throws IOException {
    SortedSetDocValues values = shows(field) ? in.getSortedSetDocValues(field) : null;
    return values == null || !masks(field)
        ? values
        : new FilterSortedSetDocValues(values) {
          @Override
          public BytesRef lookupOrd(long ord) {
            return new BytesRef("masked " + ord); // Aggregations assert that keys rise.
          }
        };
  }

  /** The tests delete nothing. */
  @Override
  public Bits getLiveDocs() {
    return live;
  }

  @Override
  public int numDocs() {
    return live.cardinality();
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
