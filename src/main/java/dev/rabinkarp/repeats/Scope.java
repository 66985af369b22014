package dev.rabinkarp.repeats;

/** Where a second occurrence must lie for a string to count as repeated. */
enum Scope {
  ANYWHERE,
  WITHIN_DOCUMENTS,
  ACROSS_DOCUMENTS
}
