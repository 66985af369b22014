package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SearchedField;
import dev.rabinkarp.index.internal.SegmentField;
import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;

/**
 * BM25's term-frequency factor, over occurrences and bytes of text. It has no idf: how many
 * documents match is known only once all have been verified.
 */
final class Ranking {
  private static final float K1 = 1.2f;
  private static final float B = 0.75f;

  private final float boost;
  private final float averageLength;

  Ranking(IndexReader reader, SearchedField segments, float boost) throws IOException {
    this.boost = boost;
    long bytes = 0;
    long documents = 0;
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentField segment = segments.in(leaf);
      if (segment != null) {
        bytes += segment.text().bytes();
        documents += segment.text().docCount();
      }
    }
    averageLength = bytes == 0 ? 1 : (float) ((double) bytes / documents);
  }

  float score(int occurrences, int length) {
    return boost * saturate(occurrences, length);
  }

  float maxScore() {
    return boost;
  }

  private float saturate(int occurrences, int length) {
    return (float)
        (occurrences / (occurrences + K1 * (1 - B + (double) B * length / averageLength)));
  }

  Explanation explain(String query, int occurrences, int length) {
    return Explanation.match(
        score(occurrences, length),
        query + ", product of:",
        Explanation.match(boost, "boost"),
        Explanation.match(
            saturate(occurrences, length),
            "tf, computed as freq / (freq + k1 * (1 - b + b * dl / avgdl)) from:",
            Explanation.match(occurrences, "freq, occurrences of the pattern"),
            Explanation.match(K1, "k1, saturation parameter"),
            Explanation.match(B, "b, length normalization parameter"),
            Explanation.match(length, "dl, bytes of text"),
            Explanation.match(averageLength, "avgdl, average bytes of text (approximate)")));
  }
}
