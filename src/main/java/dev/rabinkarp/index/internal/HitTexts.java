package dev.rabinkarp.index.internal;

import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the text of single documents, as a highlighter asks for them.
 *
 * <p>Opening Lucene's binary doc values allocates room for the longest value of the segment, and
 * {@code UnifiedHighlighter} brings a new weight and a new reader to every hit. So each thread
 * remembers its last cursors. It does so weakly, which pins neither a reader nor that room.
 */
public final class HitTexts {
  private static final String HIGHLIGHTER = "org.apache.lucene.search.uhighlight";
  private static final ThreadLocal<WeakReference<HitTexts>> RECENT = new ThreadLocal<>();

  private record Cursor(SourceText text, int doc) {}

  private final LeafReader reader;
  private final Map<String, Cursor> byField = new HashMap<>();

  private HitTexts(LeafReader reader) {
    this.reader = reader;
  }

  /**
   * Returns a cursor that stands on {@code doc} and that nobody else reads or moves, or null if the
   * document has no text.
   */
  public static @Nullable SourceText of(LeafReader reader, String field, int doc)
      throws IOException {
    return recent(withoutHighlighter(reader)).fetch(field, doc);
  }

  /** Strips the highlighter's wrappers, which replace terms alone. Any other may hide text. */
  public static LeafReader withoutHighlighter(LeafReader reader) {
    return reader instanceof FilterLeafReader filter
            && reader.getClass().getPackageName().equals(HIGHLIGHTER)
        ? withoutHighlighter(filter.getDelegate())
        : reader;
  }

  private static HitTexts recent(LeafReader reader) {
    WeakReference<HitTexts> last = RECENT.get();
    HitTexts texts = last == null ? null : last.get();
    // A reader without a key, such as that of a MemoryIndex, may have changed.
    if (texts == null || !texts.reader.equals(reader) || reader.getCoreCacheHelper() == null) {
      texts = new HitTexts(reader);
      RECENT.set(new WeakReference<>(texts));
    }
    return texts;
  }

  private @Nullable SourceText fetch(String field, int doc) throws IOException {
    Cursor last = byField.remove(field);
    SourceText text =
        last == null || last.doc > doc ? SourceTexts.openWithoutTerms(reader, field) : last.text;
    boolean exists = text.advanceExact(doc);
    SourceText own = exists ? text.detach() : null;
    if (own != text) {
      byField.put(field, new Cursor(text, doc));
    }
    return own;
  }
}
