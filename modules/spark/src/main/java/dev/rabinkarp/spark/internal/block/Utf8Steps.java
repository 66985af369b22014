package dev.rabinkarp.spark.internal.block;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import org.apache.lucene.util.BitUtil;

/** Moves through UTF-8 eight bytes at a time. A boundary counts as a character. */
public final class Utf8Steps {
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8Steps() {}

  /** Returns where {@code count} characters from {@code from} end, or else where the text does. */
  public static int skip(byte[] text, int from, int count) {
    int at = from;
    int left = count;
    for (; left >= Long.BYTES && at <= text.length - Long.BYTES; at += Long.BYTES) {
      left -= startsInWord(text, at);
    }
    for (; at < text.length && (left > 0 || Utf8.isContinuation(text[at])); at++) {
      left -= Utf8.isContinuation(text[at]) ? 0 : 1;
    }
    return at;
  }

  /** Counts the characters that start in a range. */
  public static int count(byte[] text, int from, int to) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += startsInWord(text, at);
    }
    for (; at < to; at++) {
      count += Utf8.isContinuation(text[at]) ? 0 : 1;
    }
    return count;
  }

  /** Returns where the character that holds the byte at {@code at} starts. */
  public static int start(byte[] text, int at) {
    int start = at;
    while (Utf8.isContinuation(text[start])) {
      start--;
    }
    return start;
  }

  /** Returns whether any bytes are UTF-8. */
  public static boolean isWellFormed(byte[] bytes) {
    int signs = 0;
    for (byte b : bytes) {
      signs |= b;
    }
    return signs >= 0 || Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  private static int startsInWord(byte[] text, int at) {
    long word = (long) BitUtil.VH_LE_LONG.get(text, at);
    return Long.BYTES - Long.bitCount(word & ~(word << 1) & HIGH_BITS);
  }
}
