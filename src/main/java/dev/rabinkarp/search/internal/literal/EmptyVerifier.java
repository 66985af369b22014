package dev.rabinkarp.search.internal.literal;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.search.internal.pattern.Verifier;

/** Finds the empty pattern: once, at the start of the text, or for a wildcard never. */
public final class EmptyVerifier extends Verifier {
  private final boolean occurs;
  private boolean pending;

  public EmptyVerifier(boolean occurs) {
    this.occurs = occurs;
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    pending = occurs;
    return Candidates.END;
  }

  @Override
  public boolean next() {
    boolean found = pending;
    pending = false;
    return found;
  }
}
