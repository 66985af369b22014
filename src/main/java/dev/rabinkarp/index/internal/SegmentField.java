package dev.rabinkarp.index.internal;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.ScannedLayout;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.index.internal.packed.PackedLayout;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.Unanswerable;
import dev.rabinkarp.index.internal.source.WholeText;
import dev.rabinkarp.index.internal.terms.FieldSurvey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A field in one segment: its layouts, which give the places of a string, and its text. This is
 * where it is decided how a segment answers, or that it cannot. Thread-safe.
 */
public final class SegmentField {
  /** Entries leave when their segment closes. */
  private static final Map<IndexReader.CacheKey, Map<String, FieldSurvey>> SURVEYS =
      new ConcurrentHashMap<>();

  private final LeafReader reader;
  private final String field;
  private final Terms terms;
  private final List<Layout> layouts;
  private final TextShape shape;
  private final IOSupplier<SourceText> texts;

  /** Null for a packed field, whose lists cover whatever text it has. */
  private final @Nullable FieldSurvey survey;

  private SegmentField(LeafReader reader, String field, Terms terms, FieldSurvey survey) {
    this.reader = reader;
    this.field = field;
    this.terms = terms;
    this.survey = survey;
    layouts = survey.layouts(terms, reader.maxDoc());
    shape = survey.text();
    texts = () -> survey.openText(reader, field);
  }

  private SegmentField(LeafReader reader, String field, Terms terms, PackedLayout packed) {
    this.reader = reader;
    this.field = field;
    this.terms = terms;
    survey = null;
    layouts = List.of(packed);
    shape = packed.text();
    texts = packed::openText;
  }

  /**
   * Returns the field, or null if no document of the segment has it.
   *
   * @throws IllegalStateException if the field can have no text, or a newer release wrote it
   */
  public static @Nullable SegmentField open(LeafReader reader, String field) throws IOException {
    TextLocation text = TextLocation.complete(reader, field);
    return openAt(text.reader(), text.field());
  }

  private static @Nullable SegmentField openAt(LeafReader reader, String field) throws IOException {
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    if (info == null) {
      return null;
    }
    Terms terms = Terms.getTerms(reader, field);
    PackedLayout packed =
        info.getAttribute(Scheme.ATTRIBUTE) == null ? null : PackedLayout.open(reader, field);
    if (packed != null && hasNoOtherText(reader, info, terms)) {
      return packed.text().docCount() == 0 ? null : new SegmentField(reader, field, terms, packed);
    }
    // Each RabinKarpField has a term, so either the last was merged away or the reader hides them.
    if (terms.getDocCount() == 0
        && info.getIndexOptions() != IndexOptions.NONE
        && info.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null) {
      return null;
    }
    SegmentField segment = new SegmentField(reader, field, terms, survey(reader, info, terms));
    return segment.layouts.isEmpty() ? null : segment;
  }

  /** Packs list the doc values. Any term but their marker may be that of a text kept elsewhere. */
  private static boolean hasNoOtherText(LeafReader reader, FieldInfo info, Terms terms)
      throws IOException {
    return terms.getDocCount() == 0
        || terms.size() == 1
        || survey(reader, info, terms).hasAllText();
  }

  private static FieldSurvey survey(LeafReader reader, FieldInfo info, Terms terms)
      throws IOException {
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    // A reader that hides the field may share its key with one that shows it.
    if (core == null || terms.getDocCount() == 0) {
      return new FieldSurvey(reader, info, terms, false);
    }
    Map<String, FieldSurvey> byField = SURVEYS.get(core.getKey());
    if (byField == null) {
      core.addClosedListener(SURVEYS::remove);
      byField = SURVEYS.computeIfAbsent(core.getKey(), key -> new ConcurrentHashMap<>());
    }
    FieldSurvey survey = byField.get(info.name);
    if (survey == null) {
      survey = new FieldSurvey(reader, info, terms, true);
      byField.put(info.name, survey);
    }
    return survey;
  }

  /** Returns false if a deletion may be all that keeps a document from being an error. */
  boolean hidesNoError() {
    return survey == null || survey.hasAllText() || !(survey.hasDefects() || reader.hasDeletions());
  }

  /** Returns the segment. */
  public LeafReader reader() {
    return reader;
  }

  /** Returns the terms through which a wrapper checks its time-out; null if there is no wrapper. */
  public @Nullable Terms terms() {
    return reader instanceof SegmentReader ? null : terms;
  }

  /**
   * Returns the groups of documents that are indexed alike, which may overlap; nearly always one.
   */
  public List<Layout> layouts() {
    return layouts;
  }

  /** Returns the shape of all the field's text. */
  public TextShape text() {
    return shape;
  }

  /** Returns why a document is scanned whatever the pattern, or null if it is not. */
  public @Nullable String whyScanned(int doc) throws IOException {
    for (Layout layout : layouts) {
      if (layout instanceof ScannedLayout scanned && scanned.documents().advance(doc) == doc) {
        return scanned.reason();
      }
    }
    return null;
  }

  /** Opens a cursor over the text. */
  public SourceText openText() throws IOException {
    return texts.get();
  }

  /** Opens a cursor that may move to any document, and throws as {@link #advanceText} does. */
  SourceText openWholeField() throws IOException {
    SourceText text = openText();
    if (survey == null || survey.hasAllText()) {
      return text;
    }
    List<DocIdSetIterator> members = new ArrayList<>();
    for (Layout layout : layouts) {
      members.add(layout.documents());
    }
    return new WholeText(
        doc -> {
          boolean member = false;
          for (DocIdSetIterator docs : members) {
            member |= Candidates.reach(docs, doc) == doc;
          }
          boolean found = member ? advanceText(text, doc) : text.advanceExact(doc);
          return found ? text.read(0, text.length()) : null;
        });
  }

  /**
   * Moves {@code text} to a document of one of the layouts.
   *
   * @return whether the document has text
   * @throws IllegalStateException if it is live, and has the field but no text
   */
  public boolean advanceText(SourceText text, int doc) throws IOException {
    if (text.advanceExact(doc)) {
      return true;
    }
    Bits live = reader.getLiveDocs();
    if ((live == null || live.get(doc)) && (survey == null || !survey.mayLackField(doc))) {
      throw Unanswerable.noText(field);
    }
    return false;
  }
}
