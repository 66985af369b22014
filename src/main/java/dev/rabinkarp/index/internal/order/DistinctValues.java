package dev.rabinkarp.index.internal.order;

import dev.rabinkarp.index.internal.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** Splits a document's text as a keyword field sees it. */
public final class DistinctValues {
  private DistinctValues() {}

  /** Returns the values in {@code text}, sorted and each once, as views of its array. */
  public static List<BytesRef> of(BytesRef text) {
    int end = text.offset + text.length;
    int to = endOfValue(text.bytes, text.offset, end);
    if (to == end) {
      return List.of(text);
    }
    List<BytesRef> values = new ArrayList<>();
    for (int from = text.offset; from <= end; from = to + 1) {
      to = endOfValue(text.bytes, from, end);
      values.add(new BytesRef(text.bytes, from, to - from));
    }
    values.sort(null);
    return values.stream().distinct().toList();
  }

  private static int endOfValue(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && bytes[at] != SourceText.SEPARATOR) {
      at++;
    }
    return at;
  }
}
