package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.Utf16Offsets;
import dev.rabinkarp.search.internal.MatchPositions;
import java.io.IOException;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The stretches of one document that shared k-grams cover. */
final class SharedPassageIterator implements MatchesIterator {
  private final Query query;
  private final SharedGramVerifier verifier;
  private final Utf16Offsets offsets;
  private boolean onMatch = true;
  private int startByte;
  private int endByte;
  private int start;
  private int end;

  private SharedPassageIterator(Query query, SourceText text, SharedGramVerifier verifier) {
    this.query = query;
    this.verifier = verifier;
    this.offsets = new Utf16Offsets(text);
  }

  /** Returns the stretches of the current document of {@code text}, or null if it has none. */
  static @Nullable MatchesIterator of(Query query, SourceText text, SharedGramVerifier verifier)
      throws IOException {
    verifier.reset(0, Integer.MAX_VALUE);
    return verifier.next() ? new SharedPassageIterator(query, text, verifier) : null;
  }

  @Override
  public boolean next() throws IOException {
    if (!onMatch) {
      return false;
    }
    startByte = verifier.start();
    start = offsets.of(startByte);
    do {
      endByte = verifier.end();
      onMatch = verifier.next();
    } while (onMatch && !verifier.standsApart());
    end = offsets.of(endByte);
    return true;
  }

  @Override
  public int startPosition() {
    return MatchPositions.of(startByte);
  }

  @Override
  public int endPosition() {
    return MatchPositions.of(endByte - 1);
  }

  @Override
  public int startOffset() {
    return start;
  }

  @Override
  public int endOffset() {
    return end;
  }

  @Override
  public @Nullable MatchesIterator getSubMatches() {
    return null;
  }

  @Override
  public Query getQuery() {
    return query;
  }
}
