package dev.rabinkarp.repeats.internal.count;

/** Where a second occurrence must lie for a string to count as repeated. */
public enum Scope {
  ANYWHERE,
  WITHIN_DOCUMENTS,
  ACROSS_DOCUMENTS
}
