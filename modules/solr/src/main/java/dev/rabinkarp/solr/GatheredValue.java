package dev.rabinkarp.solr;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * One value of a field. The first value of a name in a document stands for a {@link RabinKarpField}
 * of them all, and the others index nothing.
 *
 * <p>Solr hands a field type one value at a time and does not say where a document ends. But it
 * builds a document on one thread, and only then asks its fields for their types, in order. So
 * values wait on their thread until one is asked: that one and all after it make up the document.
 * Any before it are left from a document that Solr rejected half-way.
 */
final class GatheredValue extends Field {
  private static final IndexableFieldType NOTHING = nothing();

  /** Weak, so that a pooled thread does not keep the text of a rejected document. */
  private static final ThreadLocal<WeakReference<List<GatheredValue>>> WAITING =
      new ThreadLocal<>();

  private final String text;
  private final FingerprintScheme scheme;
  private final List<GatheredValue> waiting;
  private @Nullable RabinKarpField all;

  private GatheredValue(
      String name, String text, FingerprintScheme scheme, List<GatheredValue> waiting) {
    super(name, NOTHING);
    this.text = text;
    this.scheme = scheme;
    this.waiting = waiting;
  }

  static GatheredValue of(String name, String text, FingerprintScheme scheme) {
    WeakReference<List<GatheredValue>> reference = WAITING.get();
    List<GatheredValue> waiting = reference == null ? null : reference.get();
    if (waiting == null) {
      waiting = new ArrayList<>();
      WAITING.set(new WeakReference<>(waiting));
    }
    GatheredValue value = new GatheredValue(name, text, scheme, waiting);
    waiting.add(value);
    return value;
  }

  private static IndexableFieldType nothing() {
    FieldType type = new FieldType();
    type.freeze();
    return type;
  }

  /** Returns the field of all values if this is the first, and null for the others. */
  private @Nullable RabinKarpField all() {
    if (!waiting.isEmpty()) {
      WAITING.remove();
      Map<String, List<GatheredValue>> byName = new LinkedHashMap<>();
      for (GatheredValue value : waiting.subList(waiting.indexOf(this), waiting.size())) {
        byName.computeIfAbsent(value.name, unused -> new ArrayList<>()).add(value);
      }
      waiting.clear();
      for (List<GatheredValue> values : byName.values()) {
        GatheredValue first = values.get(0);
        List<String> texts = values.stream().map(value -> value.text).toList();
        first.all =
            Refusals.badRequestIfIllegal(
                () -> new RabinKarpField(first.name, texts, Store.NO, first.scheme));
      }
    }
    return all;
  }

  @Override
  public IndexableFieldType fieldType() {
    RabinKarpField field = all();
    return field == null ? NOTHING : field.fieldType();
  }

  @Override
  public InvertableType invertableType() {
    return InvertableType.TOKEN_STREAM;
  }

  @Override
  public @Nullable TokenStream tokenStream(Analyzer analyzer, TokenStream reuse) {
    RabinKarpField field = all();
    return field == null ? null : field.tokenStream(analyzer, reuse);
  }

  @Override
  public @Nullable BytesRef binaryValue() {
    RabinKarpField field = all();
    return field == null ? null : field.binaryValue();
  }
}
