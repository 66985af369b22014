package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.source.TextEncoder;
import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Yields its input as one token. The keyword tokenizer does too, but is not in lucene-core. */
final class WholeValueTokenizer extends Tokenizer {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private boolean done;
  private int endOffset;

  @Override
  public boolean incrementToken() throws IOException {
    if (done) {
      return false;
    }
    done = true;
    clearAttributes();
    int length = 0;
    for (int read = 0; read >= 0; ) {
      length += read;
      TextEncoder.checkLength(length);
      char[] buffer = term.resizeBuffer(length + 1);
      read = input.read(buffer, length, buffer.length - length);
    }
    term.setLength(length);
    endOffset = correctOffset(length);
    offset.setOffset(correctOffset(0), endOffset);
    return true;
  }

  @Override
  public void end() throws IOException {
    super.end();
    offset.setOffset(endOffset, endOffset);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    done = false;
    endOffset = 0;
  }
}
