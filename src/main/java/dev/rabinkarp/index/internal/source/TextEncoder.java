package dev.rabinkarp.index.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;

/** Encodes values as {@link SourceText} presents them. Unpaired surrogates become U+FFFD. */
public final class TextEncoder {
  /** The most bytes that the values of one document may take together. */
  public static final int MAX_LENGTH = 1 << 29;

  /** For a longer string, that encoder would allocate too much: three bytes for each char. */
  private static final int MAX_PLAIN_LENGTH = 1 << 20;

  private TextEncoder() {}

  /**
   * Joins {@code values}, of which there must be at least one.
   *
   * @throws IllegalArgumentException if the result would exceed {@link #MAX_LENGTH}
   */
  public static BytesRef encode(List<? extends CharSequence> values) {
    if (values.size() == 1 && values.get(0) instanceof String value && isPlain(value)) {
      return new BytesRef(value.getBytes(StandardCharsets.UTF_8));
    }
    long length = -1;
    for (CharSequence value : values) {
      checkLength(length + 1 + value.length());
      length += 1L + UnicodeUtil.calcUTF16toUTF8Length(value, 0, value.length());
    }
    checkLength(length);
    byte[] bytes = new byte[(int) length];
    int end = -1;
    for (CharSequence value : values) {
      if (end >= 0) {
        bytes[end] = SourceText.SEPARATOR;
      }
      end = UnicodeUtil.UTF16toUTF8(value, 0, value.length(), bytes, end + 1);
    }
    return new BytesRef(bytes);
  }

  /** Returns whether the JDK's much quicker encoder will do: it turns lone surrogates into '?'. */
  private static boolean isPlain(String value) {
    if (value.length() > MAX_PLAIN_LENGTH) {
      return false;
    }
    for (int i = 0; i < value.length(); i++) {
      if (Character.isSurrogate(value.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a text that is known to take at least {@code length} bytes, if that is too many. */
  public static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text of one field takes more than the limit of "
              + MAX_LENGTH
              + " bytes of UTF-8 (512 MiB); split it over several documents");
    }
  }
}
