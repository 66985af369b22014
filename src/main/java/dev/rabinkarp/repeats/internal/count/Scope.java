package dev.rabinkarp.repeats.internal.count;

/** Where a second occurrence must lie for a string to count as repeated. */
public enum Scope {
  ANYWHERE,
  WITHIN_DOCUMENTS,
  ACROSS_DOCUMENTS,
  /** One occurrence lies in the reference corpus, and one in the own documents. */
  BETWEEN_CORPORA;

  /** Returns whether occurrences in one document never make a repeat. */
  public boolean needsTwoDocuments() {
    return this == ACROSS_DOCUMENTS || this == BETWEEN_CORPORA;
  }
}
