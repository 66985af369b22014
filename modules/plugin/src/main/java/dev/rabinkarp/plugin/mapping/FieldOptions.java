package dev.rabinkarp.plugin.mapping;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** What a mapping says about a field, and what follows from that in its index. */
public final class FieldOptions {
  /** The field type's name in a mapping. */
  public static final String TYPE = "rabinkarp";

  private static final Map<String, String> LIBRARY_NAMES =
      Map.of("block_size", "blockSize", "hash_bits", "hashBits");

  private final String name;
  private final Map<String, @Nullable Object> parameters;
  private final IndexFormat format;
  private final boolean sortsIndex;
  private final @Nullable Analyzer normalizer;
  private final FingerprintScheme withOwnCodec;
  private final FingerprintScheme withOtherCodec;
  private final int ignoreAbove;

  /**
   * Checks a mapping.
   *
   * @param parameters the values of {@link MappingParameter#all}
   * @param sortsIndex whether the field is in the index sort
   * @param normalizers those of the index, by name
   */
  public FieldOptions(
      String name,
      Map<String, @Nullable Object> parameters,
      IndexFormat format,
      boolean sortsIndex,
      Function<String, @Nullable Analyzer> normalizers) {
    this.name = name;
    this.parameters = parameters;
    this.format = format;
    this.sortsIndex = sortsIndex;
    ignoreAbove = (Integer) Objects.requireNonNull(get(MappingParameter.IGNORE_ABOVE));
    normalizer = findNormalizer(normalizers);
    Map<String, String> options = new HashMap<>();
    for (String parameter : MappingParameter.OF_SCHEME) {
      if (get(parameter) instanceof String value) {
        options.put(LIBRARY_NAMES.getOrDefault(parameter, parameter), value);
      }
    }
    options.remove("scheme", "default");
    // Tiers and the like that name no scheme were chosen for terms.
    if (options.isEmpty() && format.hasKeywords()) {
      options.put("scheme", "packed");
    }
    boolean needsCodec = Set.of("packed", "fast").contains(options.getOrDefault("scheme", ""));
    withOwnCodec = FingerprintScheme.fromOptions(options);
    withOtherCodec = needsCodec ? FingerprintScheme.DEFAULT : withOwnCodec;
    format.markMapped(name);
  }

  private @Nullable Analyzer findNormalizer(Function<String, @Nullable Analyzer> normalizers) {
    if (!(get(MappingParameter.NORMALIZER) instanceof String wanted) || wanted.equals("default")) {
      return null;
    }
    Analyzer found = normalizers.apply(wanted);
    if (found == null) {
      throw Refusals.of(
          name, "names the normalizer [" + wanted + "]; define it under [analysis.normalizer]");
    }
    return found;
  }

  /** The field's full name. */
  public String name() {
    return name;
  }

  public @Nullable Object get(String parameter) {
    return parameters.get(parameter);
  }

  public IndexFormat format() {
    return format;
  }

  public @Nullable Analyzer normalizer() {
    return normalizer;
  }

  public @Nullable String nullValue() {
    return (String) get(MappingParameter.NULL_VALUE);
  }

  public boolean isIndexed() {
    return Objects.equals(true, get(MappingParameter.INDEX));
  }

  public boolean isStored() {
    return Objects.equals(true, get(MappingParameter.STORE));
  }

  /** Whether sorting, aggregations and scripts may read the values. */
  public boolean hasDocValues() {
    return Objects.equals(true, get(MappingParameter.DOC_VALUES));
  }

  /** Whether Lucene has the values as sorted doc values, with ordinals. */
  public boolean hasOrdinals() {
    return hasDocValues() && format.hasKeywords();
  }

  /**
   * Whether sorting, aggregations and scripts go by the ordinals, and not by the text. A long value
   * is cut short in the doc values of a percolated document, and Elasticsearch aggregates few
   * ordinals with a term query for each, which refuses a long term.
   */
  public boolean readsOrdinals() {
    return hasOrdinals() && !format.hasLongValues(name);
  }

  public boolean keepsText() {
    return isIndexed() || hasDocValues();
  }

  /** Whether the text is what the document had, but for the values that were too long. */
  public boolean keepsOriginal() {
    return keepsText() && normalizer == null;
  }

  /** Null if the text is only scanned. */
  @Nullable FingerprintScheme scheme() {
    if (!isIndexed()) {
      return null;
    }
    return format.hasOwnCodec() ? withOwnCodec : withOtherCodec;
  }

  /** Whether a value may be too long for one of Lucene's terms. */
  boolean takesLongValues() {
    return !format.hasKeywords() || (format.hasOwnCodec() && !sortsIndex);
  }

  /** Refuses a mapping in which another field would read or write one of this field's siblings. */
  public void checkSiblings(Predicate<String> isMapped) {
    for (String sibling : List.of(KeywordView.textField(name), name + IndexFormat.LONG_SUFFIX)) {
      if (format.hasKeywords() && isMapped.test(sibling)) {
        throw Refusals.of(name, "needs the name [" + sibling + "] for itself; rename that field");
      }
    }
  }

  public void checkSearchable() {
    if (!keepsText()) {
      throw Refusals.of(
          name,
          "has neither [index] nor [doc_values], and cannot be searched; reindex with either");
    }
  }

  /** Refuses what would walk the terms of a field, if those are fingerprints. */
  public void checkShowsValues() {
    if (!format.showsValues()) {
      throw Refusals.of(
          name,
          "is in an index of format 1 whose engine is another plugin's, where it can only be"
              + " searched; reindex to sort, aggregate or list its values");
    }
  }

  public void checkFieldData() {
    if (!hasDocValues()) {
      throw Refusals.of(
          name, "has [doc_values] off; reindex with them to sort, aggregate or script on it");
    }
    checkShowsValues();
  }

  /** Whether {@code ignore_above} keeps this value out of the index. */
  public boolean ignores(String value) {
    return value.length() > ignoreAbove;
  }

  public boolean mayIgnore() {
    return ignoreAbove != Integer.MAX_VALUE;
  }

  /** A document's value as it is indexed. */
  String indexed(String value) {
    if (normalizer == null) {
      return value;
    }
    try (TokenStream tokens = normalizer.tokenStream(name, value)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      tokens.reset();
      String normalized = tokens.incrementToken() ? term.toString() : null;
      if (normalized == null || tokens.incrementToken()) {
        throw Refusals.of(name, "has a normalizer that does not make one token of this value");
      }
      tokens.end();
      return normalized;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A query's value as it is compared. */
  public String searched(Object value) {
    String text = value instanceof BytesRef bytes ? bytes.utf8ToString() : value.toString();
    return normalizer == null ? text : normalizer.normalize(name, text).utf8ToString();
  }

  /** A value of {@code _source} as the {@code fields} option returns it: null if not indexed. */
  public @Nullable String fetched(Object sourceValue) {
    String value = sourceValue.toString();
    return ignores(value) ? null : indexed(value);
  }
}
