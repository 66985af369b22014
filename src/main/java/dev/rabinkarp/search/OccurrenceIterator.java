package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.index.internal.Utf16Offsets;
import java.io.IOException;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The occurrences in one document, with UTF-16 offsets. An occurrence's position is its number, so
 * that no consumer takes two for one.
 */
final class OccurrenceIterator implements MatchesIterator {
  private final RabinKarpQuery query;
  private final Verifier verifier;
  private final Utf16Offsets starts;
  private final Utf16Offsets ends;
  private int position = -1;

  private OccurrenceIterator(RabinKarpQuery query, SourceText text, Verifier verifier) {
    this.query = query;
    this.verifier = verifier;
    starts = new Utf16Offsets(text);
    ends = new Utf16Offsets(text);
  }

  /**
   * Returns the occurrences in the current document of {@code text}, or null if it has none to
   * mark.
   */
  static @Nullable MatchesIterator of(RabinKarpQuery query, SourceText text, Verifier verifier)
      throws IOException {
    verifier.reset(text, 0, Candidates.END);
    return verifier.nextMark() ? new OccurrenceIterator(query, text, verifier) : null;
  }

  @Override
  public boolean next() throws IOException {
    return ++position == 0 || verifier.nextMark();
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
  public int startOffset() throws IOException {
    return starts.of(verifier.start);
  }

  @Override
  public int endOffset() throws IOException {
    return ends.of(verifier.end);
  }

  @Override
  public @Nullable MatchesIterator getSubMatches() {
    return null;
  }

  @Override
  public Query getQuery() {
    TextPattern member = verifier.member();
    return member == null ? query : query.withPattern(member);
  }
}
