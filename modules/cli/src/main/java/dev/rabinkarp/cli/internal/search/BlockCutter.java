package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.decode.Bytes;
import dev.rabinkarp.cli.internal.decode.TextChunks;
import java.io.IOException;

/** Cuts documents into blocks of whole lines. It gives a last line the LF that it may lack. */
final class BlockCutter {
  private static final int SIZE = 1 << 17;

  private final int longestLine;

  /** What has been read behind the last block. */
  private final LineBlock carry = new LineBlock();

  private boolean started;
  private boolean ended;
  private boolean owesLine;
  private long bytesRead;

  /** A line of more than {@code longestLine} bytes goes to a file. */
  BlockCutter(int longestLine) {
    this.longestLine = longestLine;
  }

  /** Starts on a document. A record has a line even if it is empty, but a file has not. */
  void reset(boolean isRecord) {
    carry.length = 0;
    started = false;
    ended = false;
    owesLine = isRecord;
  }

  /** Returns whether the last block has been given. */
  boolean ended() {
    return ended;
  }

  long bytesRead() {
    return bytesRead;
  }

  /** Fills {@code block} with the next lines, of which there may be none at the end. */
  void fill(LineBlock block, TextChunks text) throws IOException {
    block.spilled = null;
    block.length = 0;
    block.append(carry.bytes, 0, carry.length);
    carry.length = 0;
    int whole = Bytes.lineStart(block.bytes, 0, block.length);
    while (whole == 0 || (block.length < SIZE && !text.isPaused())) {
      if (whole == 0 && block.length > longestLine) {
        spill(block, text);
        return;
      } else if (!advance(text)) {
        if (block.length > whole || owesLine) {
          block.bytes[block.length++] = '\n';
        }
        return;
      }
      int before = block.length;
      block.append(text.bytes(), text.start(), text.end());
      int lineStart = Bytes.lineStart(block.bytes, before, block.length);
      whole = lineStart > before ? lineStart : whole;
      owesLine &= block.length == 0;
    }
    carry.append(block.bytes, whole, block.length);
    block.length = whole;
  }

  private void spill(LineBlock block, TextChunks text) throws IOException {
    SpilledLine line = new SpilledLine();
    block.spilled = line;
    line.append(block.bytes, 0, block.length);
    block.length = 0;
    while (advance(text)) {
      int end = Bytes.indexOf(text.bytes(), text.start(), text.end(), '\n');
      line.append(text.bytes(), text.start(), end);
      if (end < text.end()) {
        carry.append(text.bytes(), end + 1, text.end());
        return;
      }
    }
  }

  private boolean advance(TextChunks text) throws IOException {
    ended = started && !text.next();
    started = true;
    bytesRead += ended ? 0 : text.end() - text.start();
    return !ended;
  }
}
