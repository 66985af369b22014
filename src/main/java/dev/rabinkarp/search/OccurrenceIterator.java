package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.Utf16Offsets;
import dev.rabinkarp.search.internal.MatchPositions;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The occurrences in one document, with UTF-16 offsets. */
final class OccurrenceIterator implements MatchesIterator {
  private final RabinKarpQuery query;
  private final Verifier verifier;
  private final Utf16Offsets starts;
  private final Utf16Offsets ends;

  /** One query for each member of a set: highlighters hash and compare it at every mark. */
  private final IdentityHashMap<TextPattern, Query> members = new IdentityHashMap<>();

  private boolean started;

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
    if (started) {
      return verifier.nextMark();
    }
    started = true;
    return true;
  }

  @Override
  public int startPosition() {
    return MatchPositions.of(verifier.start);
  }

  @Override
  public int endPosition() {
    return MatchPositions.of(verifier.end - 1);
  }

  @Override
  public int startOffset() throws IOException {
    return starts.of(verifier.start);
  }

  @Override
  public int endOffset() throws IOException {
    int length = verifier.utf16Length();
    return length < 0 ? ends.of(verifier.end) : startOffset() + length;
  }

  @Override
  public @Nullable MatchesIterator getSubMatches() {
    return null;
  }

  @Override
  public Query getQuery() {
    TextPattern member = verifier.member();
    return member == null ? query : members.computeIfAbsent(member, query::forMember);
  }
}
