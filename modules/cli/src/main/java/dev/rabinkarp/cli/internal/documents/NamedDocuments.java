package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.NamedText;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.TextCursor;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.DocumentCoverage;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Place;
import dev.rabinkarp.text.Span;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;

/**
 * Documents that are numbered from 0 in the order of the output. Threads may read the parts at the
 * same time; one thread may ask about single documents, in any order.
 */
public abstract class NamedDocuments implements DocumentSource, Closeable {
  private static final int MAX_PARTS = 1 << 10;
  private static final int CURSORS = 1 << 10;
  private static final int NAMES = 1 << 16;

  private final int argument;

  /** Passages visit documents in any order, and a cursor knows the lines that it has passed. */
  private final Map<Integer, TextCursor> cursors = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<Integer, NamedText> texts = new LinkedHashMap<>(16, 0.75f, true);

  /** The documents of a command's first (1) or second (2) FILE, or of its corpus (0). */
  NamedDocuments(int argument) {
    this.argument = argument;
  }

  /** Returns the number of documents. */
  public abstract int size();

  /** Returns whether some file with the suffix of {@code format} is read as plain text. */
  public abstract boolean hasPlain(Format format) throws IOException;

  /** Returns these documents by path and then by record, which decides the copy that is first. */
  public NamedDocuments inCorpusOrder() {
    return this;
  }

  abstract DocumentName name(int doc) throws IOException;

  /** Returns a new cursor that stands on a document. */
  abstract SourceText source(int doc) throws IOException;

  /** Hands over a range of the documents. */
  abstract void read(int from, int to, Sink sink) throws IOException;

  @Override
  public int parts() {
    return Math.min(size(), MAX_PARTS);
  }

  @Override
  public final void read(int part, Sink sink) throws IOException {
    read((int) ((long) size() * part / parts()), (int) (size() * (part + 1L) / parts()), sink);
  }

  /** Returns the whole text of a document. */
  public final String content(int doc) throws IOException {
    SourceText source = source(doc);
    BytesRef bytes = source.read(0, source.length());
    return new String(bytes.bytes, bytes.offset, bytes.length, StandardCharsets.UTF_8);
  }

  /** Returns one document as a corpus of its own. */
  public final DocumentSource only(int doc) {
    return new DocumentSource() {
      @Override
      public int parts() {
        return 1;
      }

      @Override
      public void read(int part, Sink sink) throws IOException {
        NamedDocuments.this.read(doc, doc + 1, sink);
      }
    };
  }

  /** Returns a document as a report refers to it. */
  public final NamedText text(int doc) throws IOException {
    return cached(
        texts,
        NAMES,
        doc,
        key ->
            new NamedText(
                argument,
                name(doc),
                () -> cached(cursors, CURSORS, doc, same -> new TextCursor(source(doc)))));
  }

  /** Returns a place as a report refers to it. */
  public final Location location(Place place) throws IOException {
    return new Location(text(place.doc()), place.start(), place.end());
  }

  /** Returns a passage as a report shows it. */
  public final Finding finding(Passage passage) throws IOException {
    List<Location> places = new ArrayList<>();
    for (Place place : passage.places()) {
      places.add(location(place));
    }
    return new Finding(passage.length(), passage.count(), places);
  }

  /** Returns a document's coverage as a report shows it. */
  public final Covered covered(DocumentCoverage document) throws IOException {
    return new Covered(
        text(document.doc()),
        document.characters(),
        document.covered(),
        document.ranges().stream().map(range -> new Span(range.start(), range.end())).toList());
  }

  private static <T> T cached(
      Map<Integer, T> cache, int capacity, int doc, IOFunction<Integer, T> load)
      throws IOException {
    T value = cache.get(doc);
    if (value == null) {
      value = load.apply(doc);
      cache.put(doc, value);
      if (cache.size() > capacity) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return value;
  }
}
