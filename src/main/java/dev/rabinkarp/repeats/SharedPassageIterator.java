package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.index.internal.Utf16Offsets;
import java.io.IOException;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The stretches of one document that shared k-grams cover. A stretch's position is its number. */
final class SharedPassageIterator implements MatchesIterator {
  private final Query query;
  private final SharedGramVerifier verifier;
  private final Utf16Offsets offsets;
  private boolean onMatch = true;
  private int position = -1;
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
    start = offsets.of(verifier.start());
    int endByte;
    do {
      endByte = verifier.end();
      onMatch = verifier.next();
    } while (onMatch && !verifier.standsApart());
    end = offsets.of(endByte);
    position++;
    return true;
  }

  @Override
  public int startPosition() {
    return position;
  }

  @Override
  public int endPosition() {
    return position;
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
