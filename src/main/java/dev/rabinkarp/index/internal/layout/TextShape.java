package dev.rabinkarp.index.internal.layout;

/**
 * What a planner knows of some documents' text.
 *
 * @param bytes their length in all, which may be an estimate
 * @param typicalLength the mean length of the text around a byte chosen at random
 */
public record TextShape(Access access, int docCount, long bytes, long typicalLength) {
  /** The smallest part of a text that can be read. */
  public enum Access {
    BLOCK,
    DOC_VALUE,
    STORED_DOCUMENT
  }

  /** Returns whether the text is in doc values rather than in the stored field. */
  public boolean inDocValues() {
    return access != Access.STORED_DOCUMENT;
  }

  /** Returns whether a part of a text can be expected to cost less to read than the whole. */
  public boolean readsBlocks() {
    return access == Access.BLOCK;
  }

  public long meanLength() {
    return bytes / Math.max(1, docCount);
  }

  /** Returns the shape of {@code count} documents like these. */
  public TextShape share(int count) {
    return count == docCount
        ? this
        : new TextShape(
            access, count, (long) ((double) bytes * count / Math.max(1, docCount)), typicalLength);
  }
}
