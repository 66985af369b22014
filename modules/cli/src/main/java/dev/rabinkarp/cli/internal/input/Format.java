package dev.rabinkarp.cli.internal.input;

/** How a file is cut into documents. An index stores these names. */
public enum Format {
  /** The file is one document. */
  FILES(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each line is a document. */
  LINES(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each document ends with a NUL. A program wrote them, so they are taken exactly. */
  NUL(LineEnds.UNTOUCHED),
  /** Each line is a JSON object, one of whose fields is a document. */
  JSONL(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each row has a document in one of its columns. */
  CSV(LineEnds.ANY);

  final LineEnds lineEnds;

  Format(LineEnds lineEnds) {
    this.lineEnds = lineEnds;
  }
}
