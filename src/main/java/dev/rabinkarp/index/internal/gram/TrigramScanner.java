package dev.rabinkarp.index.internal.gram;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.BytesRef;

/** Yields a trigram at every character; the last two of a value are padded. */
final class TrigramScanner extends GramScanner {
  private int position;

  @Override
  public void reset(byte[] text, int from, int to) {
    this.text = text;
    position = from;
    limit = to;
  }

  @Override
  public boolean next() {
    while (position < limit && text[position] == SourceText.SEPARATOR) {
      position++;
    }
    if (position == limit) {
      return false;
    }
    start = position;
    code = Trigrams.codeAt(text, position, limit);
    position += Utf8.width(text[position]);
    return true;
  }

  @Override
  public void writeTerm(long code, BytesRef term) {
    Trigrams.writeTerm(code, term);
  }
}
