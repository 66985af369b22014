package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.decode.TextChunks;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** The text of an indexed document, a chunk at a time. */
final class StoredText implements TextChunks {
  private static final int CHUNK = 1 << 16;

  private final SourceText text;
  private BytesRef chunk;
  private int position;

  StoredText(SourceText text) throws IOException {
    this.text = text;
    chunk = text.read(0, Math.min(CHUNK, text.length()));
  }

  @Override
  public byte[] bytes() {
    return chunk.bytes;
  }

  @Override
  public int start() {
    return chunk.offset;
  }

  @Override
  public int end() {
    return chunk.offset + chunk.length;
  }

  @Override
  public boolean next() throws IOException {
    if (text.length() - position <= CHUNK) {
      return false;
    }
    position += CHUNK;
    chunk = text.read(position, position + Math.min(CHUNK, text.length() - position));
    return true;
  }
}
