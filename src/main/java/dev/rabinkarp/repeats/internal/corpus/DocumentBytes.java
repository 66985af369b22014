package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.text.internal.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/** Brings a document into the form in which an index keeps its text. */
public final class DocumentBytes {
  /** Longer texts are not worth a second copy in the heap. */
  private static final int MAX_COPIED = 1 << 20;

  private DocumentBytes() {}

  /** Encodes a text. An unpaired surrogate becomes U+FFFD. */
  public static BytesRef of(CharSequence text) {
    if (text instanceof String string && string.length() <= MAX_COPIED) {
      // The JDK is many times quicker on ASCII, but makes a '?' of an unpaired surrogate.
      byte[] utf8 = string.getBytes(StandardCharsets.UTF_8);
      if (utf8.length == string.length()
          && string.equals(new String(utf8, StandardCharsets.ISO_8859_1))) {
        return new BytesRef(utf8);
      }
    }
    return TextEncoder.encode(List.of(text));
  }

  /** Returns some bytes if they are UTF-8, else a copy with U+FFFD for what is malformed. */
  public static BytesRef mended(BytesRef utf8) {
    TextEncoder.checkLength(utf8.length);
    for (int from = 0, to; from < utf8.length; from = to) {
      to = Math.min(utf8.length, from + (1 << 15));
      while (to < utf8.length && Utf8.isContinuation(utf8.bytes[utf8.offset + to])) {
        to++;
      }
      if (!isAscii(utf8.bytes, utf8.offset + from, utf8.offset + to)
          && decode(utf8, from, to).indexOf('\uFFFD') >= 0) {
        return of(decode(utf8, 0, utf8.length));
      }
    }
    return utf8;
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    long bits = 0;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      bits |= (long) BitUtil.VH_LE_LONG.get(bytes, at);
    }
    for (; at < to; at++) {
      bits |= bytes[at] & 0xFF;
    }
    return (bits & TextCounts.HIGH_BITS) == 0;
  }

  private static String decode(BytesRef utf8, int from, int to) {
    return new String(utf8.bytes, utf8.offset + from, to - from, StandardCharsets.UTF_8);
  }
}
