package dev.rabinkarp.cli.internal.decode;

/** Which line ends are read as LF. */
public enum LineEnds {
  /** None. */
  UNTOUCHED,
  /** CRLF; and CR alone, unless the file's first chunk shows that its lines end with LF. */
  AS_THE_FILE_HAS_THEM,
  /** CRLF, and CR alone. */
  ANY
}
