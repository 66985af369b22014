package dev.rabinkarp.spark.internal.cut;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text in a record.
 *
 * @param <R> the kind of record
 */
public interface RecordText<R> extends Serializable {
  /** Says where and why a record has no text. Such a record is kept as it is, and counted. */
  final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    public Unreadable(String message) {
      super(message, null, false, false);
    }
  }

  /** Returns the text as well-formed UTF-8, or null for what is no record, such as a blank line. */
  byte @Nullable [] of(R record) throws Unreadable;

  /** Returns the text, which is empty if there is none. */
  default byte[] orEmpty(R record) {
    try {
      byte[] text = of(record);
      return text == null ? new byte[0] : text;
    } catch (Unreadable e) {
      return new byte[0];
    }
  }
}
