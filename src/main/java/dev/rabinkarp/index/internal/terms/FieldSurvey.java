package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.ScannedLayout;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.index.internal.layout.TextShape.Access;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.StoredValues;
import dev.rabinkarp.index.internal.source.Unanswerable;
import dev.rabinkarp.index.internal.source.WholeText;
import dev.rabinkarp.index.internal.terms.Census.Population;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a field's terms say about one segment: where its text is, which documents have fingerprints
 * to go by, and which must be scanned. Immutable, independent of deletions, and without a reference
 * to the reader, so that it can be cached.
 */
public final class FieldSurvey {
  private static final String NOT_PACKED =
      "its scheme is packed or fast, but this segment was not written with RabinKarpCodec, begins with a"
          + " document of another scheme, has other kinds of field under this name, or is read"
          + " through a reader that may alter its doc values";

  private final Census census;
  private final boolean thorough;
  private final boolean inDocValues;
  private final TextShape text;
  private final String reason;
  private final int unusableCount;
  private final @Nullable FixedBitSet unusable;
  private final @Nullable FixedBitSet traceless;

  /**
   * Among doc values: the documents whose text is the stored field, for sure or if they have one.
   */
  private final @Nullable FixedBitSet stored;

  private final @Nullable FixedBitSet unmarked;

  /**
   * Surveys a segment.
   *
   * @param thorough whether the result will be cached, so that a pass over the documents pays
   * @throws IllegalStateException if the field can have no text, or a newer release wrote it
   */
  public FieldSurvey(LeafReader reader, FieldInfo info, Terms terms, boolean thorough)
      throws IOException {
    this.thorough = thorough;
    census = new Census(info.name, terms);
    inDocValues = census.hasText(true) || (!census.hasText(false) && namesDocValues(info));
    if (inDocValues && info.getDocValuesType() != DocValuesType.BINARY) {
      throw Unanswerable.noText(info.name);
    }
    Defects defects = new Defects(reader, info, terms, census);
    defects.findUnmarked();
    defects.findCutShort();
    if (thorough) {
      defects.findShifted();
    }
    FixedBitSet storedDocs = null;
    if (inDocValues && census.hasText(false)) {
      storedDocs = new FixedBitSet(reader.maxDoc());
      census.addDocuments(terms, false, storedDocs);
      defects.addAll("the field mixes RabinKarpField with RabinKarpTokenFilter");
    } else if (census.hasText(false)
        && !StoredTextAudit.passes(reader, info.name, terms, census, defects.unusable, thorough)) {
      defects.addAll("a stored value differs from what was indexed");
    }
    stored = storedDocs;
    unusable = defects.unusable;
    unusableCount = unusable == null ? 0 : unusable.cardinality();
    unmarked = unusable == null || census.marked == 0 ? null : defects.unmarked;
    traceless = defects.traceless;
    reason = defects.reason;
    text = shape(reader, info, terms);
  }

  /** Returns whether the field's doc values are its text. The terms may be a highlighter's. */
  public static boolean isInDocValues(LeafReader reader, FieldInfo info) throws IOException {
    return info.getDocValuesType() == DocValuesType.BINARY
        && (namesDocValues(info)
            || new Census(info.name, Terms.getTerms(reader, info.name)).hasText(true));
  }

  /** An index in memory keeps no attributes at all, and has no stored text to prefer. */
  private static boolean namesDocValues(FieldInfo info) {
    return info.getDocValuesType() == DocValuesType.BINARY
        && (info.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null
            || info.attributes().isEmpty());
  }

  private TextShape shape(LeafReader reader, FieldInfo info, Terms terms) throws IOException {
    String format = info.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY);
    boolean blocks = BlockBinaryDocValues.FORMAT_NAME.equals(format);
    Access access =
        !inDocValues ? Access.STORED_DOCUMENT : blocks ? Access.BLOCK : Access.DOC_VALUE;
    if (census.packed == 0 && unusable == null) {
      return new TextShape(access, terms.getDocCount(), census.textBytes, census.typicalLength);
    }
    int docCount = Math.max(terms.getDocCount(), unusableCount);
    return TextSample.shape(openText(reader, info.name), reader.maxDoc(), access, docCount);
  }

  /** Returns the shape of all the field's text. */
  public TextShape text() {
    return text;
  }

  /** Returns the ways in which the documents are indexed. One may be among the last and another. */
  public List<Layout> layouts(Terms terms, int maxDoc) {
    List<Layout> layouts = new ArrayList<>(1);
    for (Population population : census.populations) {
      TextShape share = text.share(population.docCount());
      boolean mayBeShifted = !inDocValues || !thorough;
      layouts.add(new TermsLayout(terms, maxDoc, population.marker(), share, mayBeShifted));
    }
    if (census.packed > 0) {
      IOSupplier<DocIdSetIterator> docs =
          () -> Marker.postings(terms, Marker.PACKED, PostingsEnum.NONE);
      layouts.add(new ScannedLayout(text.share(census.packed), docs, true, NOT_PACKED));
    }
    FixedBitSet scanned = unusable;
    if (scanned != null) {
      IOSupplier<DocIdSetIterator> docs = () -> new BitSetIterator(scanned, unusableCount);
      layouts.add(new ScannedLayout(text.share(unusableCount), docs, hasAllText(), reason));
    }
    return layouts;
  }

  /** Returns whether a document is nominated only in case it has the field. */
  public boolean mayLackField(int doc) {
    return traceless != null && traceless.get(doc);
  }

  /** Returns whether every document that has the field is sure to have its text, in doc values. */
  public boolean hasAllText() {
    return inDocValues && stored == null && unmarked == null;
  }

  /** Returns whether some document has no usable fingerprints. */
  public boolean hasDefects() {
    return unusable != null;
  }

  /** Opens a cursor over the text. */
  public SourceText openText(LeafReader reader, String field) throws IOException {
    if (!inDocValues) {
      return SourceText.ofStoredField(reader, field);
    }
    BinaryDocValues values = DocValues.getBinary(reader, field);
    if (stored == null && unmarked == null) {
      return SourceText.of(values);
    }
    StoredValues strings = new StoredValues(reader, field);
    return new WholeText(
        doc -> {
          boolean isStored = stored != null && stored.get(doc);
          BytesRef found =
              isStored || (unmarked != null && unmarked.get(doc)) ? strings.text(doc) : null;
          return found == null && !isStored && values.advanceExact(doc)
              ? values.binaryValue()
              : found;
        });
  }
}
