package dev.rabinkarp.solr;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/**
 * One value of a multi-valued field. The first value of a name in a document stands for a {@link
 * RabinKarpField} of them all, since Lucene takes one binary doc value, and the others index
 * nothing.
 *
 * <p>Solr hands a field type one value at a time and does not say where a document ends. An update
 * processor could not gather them either: copyField runs after the last. So the values that a
 * thread creates join a batch, until one is asked for its type. IndexWriter asks every field of a
 * document for its type before it inverts any, so those of the batch that it has asked by then make
 * up the document. The rest belong to another, or to one that Solr rejected half-way.
 */
final class GatheredValue extends Field {
  private static final IndexableFieldType NOTHING = nothing();

  /** Weak, so that a pooled thread does not keep the text of a rejected document. */
  private static final ThreadLocal<WeakReference<Batch>> FILLING = new ThreadLocal<>();

  private final String text;
  private final FingerprintScheme scheme;
  private final Batch batch;
  private @Nullable Thread askedBy;
  private boolean gathered;
  private @Nullable RabinKarpField all;

  private GatheredValue(String name, String text, FingerprintScheme scheme, Batch batch) {
    super(name, new RabinKarpField(name, "", Store.NO, scheme).fieldType());
    this.text = text;
    this.scheme = scheme;
    this.batch = batch;
  }

  /** Returns what indexes one value of {@code field} under {@code name}. */
  static IndexableField of(SchemaField field, String name, String text, FingerprintScheme scheme) {
    if (!field.multiValued()) {
      return BadRequests.ifIllegal(() -> new RabinKarpField(name, text, Store.NO, scheme));
    }
    WeakReference<Batch> reference = FILLING.get();
    Batch batch = reference == null ? null : reference.get();
    if (batch == null || batch.closed) {
      batch = new Batch();
      FILLING.set(new WeakReference<>(batch));
    }
    GatheredValue value = new GatheredValue(name, text, scheme, batch);
    batch.add(value);
    return value;
  }

  private static IndexableFieldType nothing() {
    FieldType type = new FieldType();
    type.freeze();
    return type;
  }

  @Override
  public IndexableFieldType fieldType() {
    batch.ask(this);
    return gathered && all == null ? NOTHING : type;
  }

  @Override
  public InvertableType invertableType() {
    return InvertableType.TOKEN_STREAM;
  }

  @Override
  public @Nullable TokenStream tokenStream(Analyzer analyzer, TokenStream reuse) {
    if (!gathered) {
      all = new RabinKarpField(name, batch.take(this), Store.NO, scheme);
    }
    return all == null ? null : all.tokenStream(analyzer, reuse);
  }

  @Override
  public @Nullable BytesRef binaryValue() {
    return all == null ? null : all.binaryValue();
  }

  /** The values of one document, unless several were created before any was used. */
  private static final class Batch {
    private final Map<String, List<GatheredValue>> values = new HashMap<>();
    private final Map<String, Long> askedBytes = new HashMap<>();
    private volatile boolean closed;

    synchronized void add(GatheredValue value) {
      values.computeIfAbsent(value.name, unused -> new ArrayList<>()).add(value);
    }

    /** Solr asks first, as it finishes a document, so the limit is met outside IndexWriter. */
    synchronized void ask(GatheredValue value) {
      closed = true;
      if (value.askedBy == null) {
        long bytes = 1L + UnicodeUtil.calcUTF16toUTF8Length(value.text, 0, value.text.length());
        if (askedBytes.merge(value.name, bytes, Long::sum) - 1 > RabinKarpField.MAX_LENGTH) {
          throw BadRequests.of(
              "the values of field "
                  + value.name
                  + " take more than "
                  + RabinKarpField.MAX_LENGTH
                  + " bytes of UTF-8 together: spread them over several documents");
        }
      }
      value.askedBy = Thread.currentThread();
    }

    /** Returns the values of the document in which {@code first} is the first of its name. */
    synchronized List<String> take(GatheredValue first) {
      List<GatheredValue> named = values.getOrDefault(first.name, List.of());
      List<String> texts = new ArrayList<>();
      for (GatheredValue value : named.subList(named.indexOf(first), named.size())) {
        if (value == first || (!value.gathered && Thread.currentThread().equals(value.askedBy))) {
          value.gathered = true;
          texts.add(value.text);
        }
      }
      askedBytes.remove(first.name);
      return texts;
    }
  }
}
