package dev.rabinkarp.index.internal;

import static dev.rabinkarp.index.internal.source.FilterReaders.delegate;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.source.Unanswerable;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where the text and the fingerprints of a field are: under its own name, or for a keyword view in
 * a sibling field.
 */
public record TextLocation(LeafReader reader, String field) {
  /** The field attribute of a keyword view. */
  public static final String VIEW_ATTRIBUTE = "RabinKarpKeyword.view";

  /** What the name of a view's sibling adds to the view's. Solr's sub-fields start so. */
  public static final String SIBLING_SUFFIX = "___rabinkarp";

  /** The name of no field, for a text that the reader withholds. */
  private static final String WITHHELD = SIBLING_SUFFIX + ".withheld";

  /** Returns whether {@code info} describes a keyword view. */
  public static boolean isView(@Nullable FieldInfo info) {
    return info != null && info.getAttribute(VIEW_ATTRIBUTE) != null;
  }

  /**
   * Follows a view to its sibling. Field-level security knows only the view's name, so whoever may
   * see the view's terms is shown the sibling, from beneath the reader that hides it. Nobody else
   * is: field masking leaves a field in sight, and takes its terms away.
   */
  public static TextLocation of(LeafReader reader, String field) throws IOException {
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    if (info == null) {
      return new TextLocation(reader, field);
    }
    String sibling = field + SIBLING_SUFFIX;
    // A MemoryIndex keeps no attributes.
    if (!isView(info) && reader.getFieldInfos().fieldInfo(sibling) == null) {
      return at(beneathShownValues(reader, field), field, reader);
    }
    if (reader.terms(field) == null) {
      return new TextLocation(reader, WITHHELD);
    }
    for (LeafReader each = reader; each != null; each = delegate(each)) {
      if (each.getFieldInfos().fieldInfo(sibling) != null) {
        return at(each, sibling, reader);
      }
    }
    return new TextLocation(reader, sibling);
  }

  /** Keeps the deletions of the outer reader, by which document-level security hides documents. */
  private static TextLocation at(LeafReader inner, String field, LeafReader outer) {
    if (inner.equals(outer)) {
      return new TextLocation(inner, field);
    }
    return new TextLocation(
        new FilterLeafReader(inner) {
          @Override
          public @Nullable Bits getLiveDocs() {
            return outer.getLiveDocs();
          }

          @Override
          public int numDocs() {
            return outer.numDocs();
          }

          @Override
          public @Nullable CacheHelper getCoreCacheHelper() {
            return in.getCoreCacheHelper();
          }

          @Override
          public @Nullable CacheHelper getReaderCacheHelper() {
            return null;
          }
        },
        field);
  }

  /** Stays above a reader that takes away the terms which another shows. */
  private static LeafReader beneathShownValues(LeafReader reader, String field) throws IOException {
    LeafReader beneath = reader;
    for (LeafReader each = reader; each != null; each = delegate(each)) {
      if (each instanceof ShowsValues overlay && overlay.showsValues(field)) {
        if (!each.equals(beneath) && beneath.terms(field) == null) {
          break;
        }
        beneath = Objects.requireNonNull(delegate(each), "only a filter reader can show values");
      }
    }
    return beneath;
  }

  /**
   * Like {@link #of}, for a search that must miss no document.
   *
   * @throws IllegalStateException if the view holds plain keywords too, which have no text
   */
  static TextLocation complete(LeafReader reader, String field) throws IOException {
    TextLocation text = of(reader, field);
    if (!text.covers(reader, field)) {
      throw Unanswerable.noText(field);
    }
    return text;
  }

  /** Returns whether this has a text for each live document with a keyword in {@code view}. */
  public boolean covers(LeafReader showing, String view) throws IOException {
    return hasAll(showing, view) || !lacksAny(Terms.getTerms(showing, view), showing.getLiveDocs());
  }

  /** Like {@link #covers}, but for deleted documents too, and by counts alone. */
  boolean hasAll(LeafReader showing, String view) throws IOException {
    if (field.equals(view)) {
      return true;
    }
    Terms marked = reader.terms(field);
    long texts = marked != null ? marked.getDocCount() : DocValues.getBinary(reader, field).cost();
    return Terms.getTerms(showing, view).getDocCount() <= texts;
  }

  private boolean lacksAny(Terms values, @Nullable Bits live) throws IOException {
    FixedBitSet withText = new FixedBitSet(reader.maxDoc());
    withText.or(DocValues.getBinary(reader, field));
    PostingsEnum docs = null;
    for (TermsEnum each = values.iterator(); each.next() != null; ) {
      docs = each.postings(docs, PostingsEnum.NONE);
      for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS; doc = docs.nextDoc()) {
        if (!withText.get(doc) && (live == null || live.get(doc))) {
          return true;
        }
      }
    }
    return false;
  }
}
