package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.index.internal.terms.FieldTokenStream;
import dev.rabinkarp.index.internal.terms.MarkerTokenStream;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * A field for substring search: it keeps its text in binary doc values, to verify against and for
 * {@link RabinKarpValues}, and has it fingerprinted as its {@link FingerprintScheme} says. It
 * ignores the writer's analyzer.
 *
 * <p>A document takes one instance for each name. Pass several values as a list; no match crosses
 * from one to the next. With {@link Field.Store#YES} they are stored as one string, joined by
 * U+0000 as a highlighter joins them, so that the offsets of matches apply to it.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class RabinKarpField extends Field {
  /** The most bytes of UTF-8 that the values of one field may take together: 512 MiB. */
  public static final int MAX_LENGTH = TextEncoder.MAX_LENGTH;

  private final FingerprintScheme scheme;
  private BytesRef text;

  /**
   * Creates a field with one value and the default scheme.
   *
   * @param name the field's name
   * @param value the text
   * @param store whether to store the text as well, for retrieval and highlighting
   * @throws IllegalArgumentException if the value exceeds {@link #MAX_LENGTH}
   */
  public RabinKarpField(String name, String value, Store store) {
    this(name, value, store, FingerprintScheme.DEFAULT);
  }

  /**
   * Creates a field with one value.
   *
   * @param name the field's name
   * @param value the text
   * @param store whether to store the text as well, for retrieval and highlighting
   * @param scheme how to fingerprint it
   * @throws IllegalArgumentException if the value exceeds {@link #MAX_LENGTH}
   */
  public RabinKarpField(String name, String value, Store store, FingerprintScheme scheme) {
    this(name, List.of(Objects.requireNonNull(value, "value must not be null")), store, scheme);
  }

  /**
   * Creates a field with several values and the default scheme.
   *
   * @param name the field's name
   * @param values the texts, at least one
   * @param store whether to store the texts as well, for retrieval and highlighting
   * @throws IllegalArgumentException if there is no value, or they exceed {@link #MAX_LENGTH}
   */
  public RabinKarpField(String name, List<String> values, Store store) {
    this(name, values, store, FingerprintScheme.DEFAULT);
  }

  /**
   * Creates a field with several values.
   *
   * @param name the field's name
   * @param values the texts, at least one
   * @param store whether to store the texts as well, for retrieval and highlighting
   * @param scheme how to fingerprint them
   * @throws IllegalArgumentException if there is no value, or they exceed {@link #MAX_LENGTH}
   */
  public RabinKarpField(String name, List<String> values, Store store, FingerprintScheme scheme) {
    super(
        name,
        Objects.requireNonNull(scheme, "scheme")
            .types()
            .get(Objects.requireNonNull(store, "store")));
    if (values.isEmpty()) {
      throw new IllegalArgumentException(
          "field \""
              + name
              + "\" needs at least one value; leave it out of a document without any");
    }
    this.scheme = scheme;
    text = TextEncoder.encode(values);
    fieldsData = toStore(values.size() == 1 ? values.get(0) : String.join("\0", values));
  }

  /**
   * Replaces unpaired surrogates by U+FFFD in a text that will be stored. Lucene means to do the
   * same, but in a long string it can split the pair that follows one, and then writes more bytes
   * than it announced, which damages the whole stored document.
   */
  private String toStore(String value) {
    if (!type.stored() || UnicodeUtil.validUTF16String(value)) {
      return value;
    }
    return new BytesRef(value).utf8ToString();
  }

  /** Replaces all values by one, so that the instance can serve the next document. */
  @Override
  public void setStringValue(String value) {
    super.setStringValue(value);
    text = TextEncoder.encode(List.of(value));
    fieldsData = toStore(value);
  }

  @Override
  public BytesRef binaryValue() {
    return text;
  }

  @Override
  public TokenStream tokenStream(@Nullable Analyzer analyzer, @Nullable TokenStream reuse) {
    if (scheme.scheme.storage() != Scheme.Storage.TERMS) {
      return reuse instanceof MarkerTokenStream ? reuse : new MarkerTokenStream();
    }
    FieldTokenStream stream =
        reuse instanceof FieldTokenStream used && used.uses(scheme.scheme)
            ? used
            : new FieldTokenStream(scheme.scheme);
    stream.setText(text);
    return stream;
  }
}
