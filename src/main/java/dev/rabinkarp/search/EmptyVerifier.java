package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SourceText;

/** Finds the empty pattern: once, at the start of the text. */
final class EmptyVerifier extends Verifier {
  private boolean pending;

  @Override
  int reset(SourceText text, int from, int to) {
    pending = true;
    return Candidates.END;
  }

  @Override
  boolean next() {
    boolean found = pending;
    pending = false;
    return found;
  }
}
