package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.StockCodec;
import java.util.List;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;

/**
 * A codec that keeps the text of the given fields in {@link RabinKarpDocValuesFormat}, so that a
 * query reads only the blocks that it verifies, and that builds the index of a field whose scheme
 * is {@link FingerprintScheme#PACKED} or {@link FingerprintScheme#FAST}. It changes no answer, and
 * may be turned on or off for an existing index; without it, such a field is scanned.
 *
 * <p>Segments bear the name of the underlying codec. A reader needs no set-up beyond this library
 * on its class path.
 */
public final class RabinKarpCodec extends FilterCodec {
  private final DocValuesFormat docValuesFormat;

  /**
   * Builds on Lucene's current codec.
   *
   * @param fields the names of the {@link RabinKarpField}s
   * @throws IllegalArgumentException if no field is named
   */
  public RabinKarpCodec(String... fields) {
    this(StockCodec.get(), fields);
  }

  /**
   * Builds on another codec.
   *
   * @param delegate a codec that chooses doc-values formats per field, as Lucene's own do
   * @param fields the names of the {@link RabinKarpField}s
   * @throws IllegalArgumentException if no field is named, or the delegate does not choose its
   *     doc-values format by field
   */
  public RabinKarpCodec(Codec delegate, String... fields) {
    super(delegate.getName(), delegate);
    if (!(delegate.docValuesFormat() instanceof PerFieldDocValuesFormat others)) {
      throw new IllegalArgumentException(
          "codec "
              + delegate.getName()
              + " has one doc-values format for all fields; use one with a"
              + " PerFieldDocValuesFormat, such as Lucene's default");
    }
    if (fields.length == 0) {
      throw new IllegalArgumentException("name at least one field that has a RabinKarpField");
    }
    Set<String> names = Set.copyOf(List.of(fields));
    DocValuesFormat ours = new RabinKarpDocValuesFormat();
    docValuesFormat =
        new PerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            return names.contains(field) ? ours : others.getDocValuesFormatForField(field);
          }
        };
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return docValuesFormat;
  }
}
