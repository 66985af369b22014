package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.NamedText;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.cli.internal.store.TextCursor;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOFunction;

/**
 * Turns document numbers into the texts of a report. Passages visit documents in any order, so the
 * recent cursors are kept: they know the line numbers of what they have passed.
 */
final class IndexedTexts {
  private static final int CURSORS = 1 << 10;
  private static final int NAMES = 1 << 16;

  private final OpenIndex corpus;
  private final Map<Integer, TextCursor> cursors = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Integer, NamedText> texts = new LinkedHashMap<>(16, 0.75f, true);

  IndexedTexts(OpenIndex corpus) {
    this.corpus = corpus;
  }

  NamedText text(int doc) throws IOException {
    return cached(
        texts,
        NAMES,
        doc,
        key ->
            NamedText.ofDocument(
                corpus.name(doc), () -> cached(cursors, CURSORS, doc, corpus::cursor)));
  }

  Location location(Place place) throws IOException {
    return new Location(text(place.doc()), place.start(), place.end());
  }

  Finding finding(Passage passage) throws IOException {
    List<Location> places = new ArrayList<>();
    for (Place place : passage.places()) {
      places.add(location(place));
    }
    return new Finding(passage.length(), passage.count(), places);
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
