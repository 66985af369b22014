package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.index.internal.layout.TextShape.Access;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;

/** Estimates the lengths of texts that have no length terms, from a few of them. */
final class TextSample {
  private static final int DOCUMENTS = 256;
  private static final int BYTES = 1 << 22;

  private TextSample() {}

  static TextShape shape(SourceText text, int maxDoc, Access access, int docCount)
      throws IOException {
    int count = 0;
    long bytes = 0;
    double squares = 0;
    for (long doc = 0; doc < maxDoc && bytes < BYTES; doc += 1 + (maxDoc - 1) / DOCUMENTS) {
      if (text.advanceExact((int) doc)) {
        count++;
        bytes += text.length();
        squares += (double) text.length() * text.length();
      }
    }
    return new TextShape(access, count, bytes, (long) (squares / Math.max(1, bytes)))
        .share(docCount);
  }
}
