package dev.rabinkarp.index.internal;

/**
 * A {@code FilterLeafReader} or {@code FilterCodecReader} that shows a field's whole values in
 * place of its fingerprints. The library's queries read the fingerprints and the text from its
 * delegate.
 */
public interface ShowsValues {
  /** Returns whether the delegate has the fingerprints of {@code field}, and this hides them. */
  boolean showsValues(String field);
}
