package dev.rabinkarp.plugin.shard;

import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.index.internal.keyword.ScannedTerms;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Shows one shard's searches the whole values of its fields of format 1, in place of their
 * fingerprints. Whatever an engine asks of their terms is then answered as by a keyword field.
 */
public final class Overlays {
  private record Survey(IndexReader.CacheKey reader, boolean needed) {}

  private final IndexFormat format;
  private volatile @Nullable Survey latest;

  public Overlays(IndexFormat format) {
    this.format = format;
  }

  /**
   * Whether a segment has such a field; nearly every shard has none. Tells the format what it sees.
   */
  public boolean areNeeded(DirectoryReader reader) {
    IndexReader.CacheKey key = reader.getReaderCacheHelper().getKey();
    Survey survey = latest;
    if (survey == null || !survey.reader().equals(key)) {
      survey = new Survey(key, survey(reader));
      latest = survey;
    }
    return survey.needed();
  }

  private boolean survey(DirectoryReader reader) {
    boolean needed = false;
    for (LeafReaderContext leaf : reader.leaves()) {
      for (FieldInfo field : leaf.reader().getFieldInfos()) {
        needed |= hides(field);
        format.see(field.name);
      }
    }
    return needed;
  }

  /** Whether a field has fingerprints under the name that requests use. */
  public static boolean hides(LeafReader leaf, String field) {
    FieldInfo info = leaf.getFieldInfos().fieldInfo(field);
    return info != null && hides(info);
  }

  private static boolean hides(FieldInfo field) {
    return field.getAttribute(SourceText.DOC_VALUES_ATTRIBUTE) != null
        && !field.name.endsWith(KeywordView.TEXT_SUFFIX);
  }

  /** What an overlay on {@code leaf} shows as a field's terms. */
  public static @Nullable Terms terms(LeafReader leaf, String field) throws IOException {
    return hides(leaf, field) ? ScannedTerms.of(leaf, field) : leaf.terms(field);
  }

  /**
   * Covers each segment. The result holds nothing of its own, and need not be closed.
   *
   * @param overlay makes a reader of the engine's class that answers with {@link #terms}
   */
  public static DirectoryReader cover(DirectoryReader reader, UnaryOperator<LeafReader> overlay) {
    try {
      return new Covered(reader, overlay);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Covered extends FilterDirectoryReader {
    private final UnaryOperator<LeafReader> overlay;

    Covered(DirectoryReader reader, UnaryOperator<LeafReader> overlay) throws IOException {
      super(
          reader,
          new SubReaderWrapper() {
            @Override
            public LeafReader wrap(LeafReader leaf) {
              return overlay.apply(leaf);
            }
          });
      this.overlay = overlay;
    }

    @Override
    protected DirectoryReader doWrapDirectoryReader(DirectoryReader reader) throws IOException {
      return new Covered(reader, overlay);
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return in.getReaderCacheHelper();
    }
  }
}
