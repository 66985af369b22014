package dev.rabinkarp.bench;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ngram.NGramTokenizer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.util.BytesRef;

/** A way to index a text in {@link #FIELD}. */
public record Setup(
    String name, Analyzer analyzer, Codec codec, Function<String, List<Field>> fields) {
  /** The field of every benchmark index. */
  public static final String FIELD = "body";

  /** {@link RabinKarpField} with our codec. */
  public static Setup ours(String name, FingerprintScheme scheme) {
    return field(name, scheme, new RabinKarpCodec(FIELD));
  }

  /** {@link RabinKarpField} with Lucene's codec. */
  public static Setup stockCodec(FingerprintScheme scheme) {
    return field("stock", scheme, Codec.getDefault());
  }

  private static Setup field(String name, FingerprintScheme scheme, Codec codec) {
    return new Setup(
        name,
        new RabinKarpAnalyzer(),
        codec,
        text -> List.of(new RabinKarpField(FIELD, text, Field.Store.NO, scheme)));
  }

  /** The token filter on a stored field. */
  public static Setup storedField(FingerprintScheme scheme) {
    FieldType type = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, true);
    return new Setup(
        "stored",
        new RabinKarpAnalyzer(scheme),
        Codec.getDefault(),
        text -> List.of(new Field(FIELD, text, type)));
  }

  /** The wildcard design: lower-case trigrams without positions, and the text in doc values. */
  public static Setup wildcard() {
    FieldType type = type(IndexOptions.DOCS, false);
    return new Setup(
        "wildcard",
        trigrams(true),
        Codec.getDefault(),
        text ->
            List.of(
                new Field(FIELD, text + "\0\0", type),
                new BinaryDocValuesField(FIELD, new BytesRef(text))));
  }

  /** Trigrams with positions, which need no text. */
  public static Setup positionalTrigrams() {
    FieldType type = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false);
    return new Setup(
        "positions",
        trigrams(false),
        Codec.getDefault(),
        text -> List.of(new Field(FIELD, text, type)));
  }

  /**
   * Returns Lucene's defaults, but for one thread that also merges, and only neighbours, so that
   * all contenders number their documents alike.
   */
  public IndexWriterConfig config() {
    return new IndexWriterConfig(analyzer)
        .setCodec(codec)
        .setMergePolicy(new LogByteSizeMergePolicy())
        .setMergeScheduler(new SerialMergeScheduler());
  }

  private static FieldType type(IndexOptions options, boolean stored) {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    type.setStored(stored);
    type.freeze();
    return type;
  }

  private static Analyzer trigrams(boolean lowerCase) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer grams = new NGramTokenizer(3, 3);
        return new TokenStreamComponents(grams, lowerCase ? new LowerCaseFilter(grams) : grams);
      }
    };
  }
}
