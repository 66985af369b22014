package dev.rabinkarp.index.internal;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.terms.FieldSurvey;
import dev.rabinkarp.index.internal.terms.Population;
import dev.rabinkarp.index.internal.terms.StoredTextAudit;
import dev.rabinkarp.index.internal.terms.Unanswerable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** A fingerprinted field in one segment, checked to be able to answer. Thread-safe. */
public final class SegmentField {
  /** Entries leave when their segment closes. */
  private static final Map<IndexReader.CacheKey, Map<String, FieldSurvey>> SURVEYS =
      new ConcurrentHashMap<>();

  private final LeafReader reader;
  private final FieldInfo info;
  private final Terms terms;
  private final FieldSurvey survey;

  private SegmentField(LeafReader reader, FieldInfo info, Terms terms, FieldSurvey survey) {
    this.reader = reader;
    this.info = info;
    this.terms = terms;
    this.survey = survey;
  }

  /**
   * Returns the field, or null if no document of the segment has it.
   *
   * @throws IllegalStateException if an answer from this field could miss a match
   */
  public static @Nullable SegmentField open(LeafReader reader, String field) throws IOException {
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    if (info == null) {
      return null;
    }
    if (info.getIndexOptions() == IndexOptions.NONE) {
      throw Unanswerable.noFingerprints(field);
    }
    Terms terms = Terms.getTerms(reader, field);
    FieldSurvey survey = cachedSurvey(reader, field, terms);
    survey.defects.check(reader, field);
    if (survey.populations.isEmpty()) {
      return null;
    }
    SegmentField segment = new SegmentField(reader, info, terms, survey);
    if (segment.inDocValues() && info.getDocValuesType() != DocValuesType.BINARY) {
      throw Unanswerable.noText(field);
    }
    return segment;
  }

  private static FieldSurvey cachedSurvey(LeafReader reader, String field, Terms terms)
      throws IOException {
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    // A reader that hides the field may share its key with one that shows it.
    if (core == null || terms.getDocCount() == 0) {
      return survey(reader, field, terms, StoredTextAudit.DOCUMENTS_PER_SEARCH);
    }
    Map<String, FieldSurvey> byField = SURVEYS.get(core.getKey());
    if (byField == null) {
      core.addClosedListener(SURVEYS::remove);
      byField = SURVEYS.computeIfAbsent(core.getKey(), key -> new ConcurrentHashMap<>());
    }
    FieldSurvey survey = byField.get(field);
    if (survey == null) {
      survey = survey(reader, field, terms, StoredTextAudit.DOCUMENTS_PER_SEGMENT);
      byField.put(field, survey);
    }
    return survey;
  }

  private static FieldSurvey survey(LeafReader reader, String field, Terms terms, int sample)
      throws IOException {
    FieldSurvey survey = new FieldSurvey(reader, field, terms);
    if (survey.populations.isEmpty()) {
      return survey;
    }
    boolean inDocValues = survey.populations.get(0).marker().inDocValues();
    for (Population population : survey.populations) {
      if (population.marker().inDocValues() != inDocValues) {
        throw Unanswerable.mixedSources(field);
      }
    }
    if (!inDocValues) {
      StoredTextAudit.run(reader, field, terms, survey, sample);
    }
    return survey;
  }

  /** Returns the segment. */
  public LeafReader reader() {
    return reader;
  }

  /** Returns the field's terms. */
  public Terms terms() {
    return terms;
  }

  /** Returns the groups of documents that share a scheme; nearly always one. */
  public List<Population> populations() {
    return survey.populations;
  }

  /** Returns the documents of {@code population}. */
  public DocIdSetIterator documents(Population population) throws IOException {
    return population.docCount() == reader.maxDoc()
        ? DocIdSetIterator.all(reader.maxDoc())
        : markers(population, PostingsEnum.NONE);
  }

  /** Returns the postings of the marker of {@code population}: one position a token stream. */
  public PostingsEnum markers(Population population, int flags) throws IOException {
    TermsEnum each = terms.iterator();
    if (!each.seekExact(population.marker().term())) {
      throw Unanswerable.noFingerprints(info.name);
    }
    return each.postings(null, flags);
  }

  /** Returns the bytes of all documents' text, each length rounded down by up to an eighth. */
  public long textBytes() {
    return survey.textBytes;
  }

  /** Returns the mean length of the text around a byte chosen at random. */
  public long typicalLength() {
    return survey.typicalLength;
  }

  /** Returns whether positions are there, and texts long enough for them to be worth decoding. */
  public boolean usesBlocks(Scheme scheme) {
    return survey.usesBlocks(terms, scheme);
  }

  /** Returns whether the text is in doc values rather than in the stored field. */
  public boolean inDocValues() {
    return survey.populations.get(0).marker().inDocValues();
  }

  /** Returns whether a part of a text can be expected to cost less to read than the whole. */
  public boolean readsBlocks() {
    return inDocValues()
        && BlockBinaryDocValues.FORMAT_NAME.equals(
            info.getAttribute(PerFieldDocValuesFormat.PER_FIELD_FORMAT_KEY));
  }

  /** Opens a cursor over the text. */
  public SourceText openText() throws IOException {
    return SourceTexts.open(reader, info.name, inDocValues());
  }

  /**
   * Moves {@code text} to a document that has fingerprints. Only one that was deleted, for failing
   * half way through indexing, may lack its text.
   *
   * @return whether the document has text
   */
  public boolean advanceText(SourceText text, int doc) throws IOException {
    if (text.advanceExact(doc)) {
      return true;
    }
    Bits live = reader.getLiveDocs();
    if (live == null || live.get(doc)) {
      throw Unanswerable.noText(info.name);
    }
    return false;
  }
}
