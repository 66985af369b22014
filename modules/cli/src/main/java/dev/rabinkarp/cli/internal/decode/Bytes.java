package dev.rabinkarp.cli.internal.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches byte arrays eight bytes at a time. */
public final class Bytes {
  /** A word with 1 in each byte. */
  public static final long ONES = 0x0101010101010101L;

  /** A word with the top bit of each byte. */
  public static final long TOPS = 0x8080808080808080L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  /** Returns the eight bytes from {@code at}, the first one lowest. */
  public static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** Returns the top bit of each byte of {@code word} that is zero. */
  public static long zeros(long word) {
    return ~(((word & ~TOPS) + ~TOPS) | word) & TOPS;
  }

  /** Returns where the ASCII character {@code c} first is in a range, or else {@code to}. */
  public static int indexOf(byte[] bytes, int from, int to, char c) {
    int at = from;
    for (long wanted = c * ONES; at <= to - Long.BYTES; at += Long.BYTES) {
      long found = zeros(word(bytes, at) ^ wanted);
      if (found != 0) {
        return at + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
    while (at < to && bytes[at] != c) {
      at++;
    }
    return at;
  }

  /** Returns the position after the last LF of a range, or else {@code from}. */
  public static int lineStart(byte[] bytes, int from, int to) {
    int at = to;
    for (; at - Long.BYTES >= from; at -= Long.BYTES) {
      long found = zeros(word(bytes, at - Long.BYTES) ^ ('\n' * ONES));
      if (found != 0) {
        return at - (Long.numberOfLeadingZeros(found) >>> 3);
      }
    }
    while (at > from && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  /** Returns how many LFs a range has. */
  public static int countNewlines(byte[] bytes, int from, int to) {
    int count = 0;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      count += Long.bitCount(zeros(word(bytes, at) ^ ('\n' * ONES)));
    }
    for (; at < to; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the range from {@code at} to {@code to} starts with Latin-1 {@code mark}. */
  static boolean startsWith(byte[] bytes, int at, int to, String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (at + i >= to || bytes[at + i] != (byte) mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
