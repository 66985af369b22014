package dev.rabinkarp.index.internal.terms;

import java.io.IOException;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Steps a {@link TermsEnum} through the terms that start with a prefix. */
public final class PrefixTerms {
  private PrefixTerms() {}

  /** Moves to the first such term and returns it, or returns null. */
  public static @Nullable BytesRef first(TermsEnum terms, BytesRef prefix) throws IOException {
    return terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : within(terms.term(), prefix);
  }

  /** Moves to the next such term and returns it, or returns null. */
  public static @Nullable BytesRef next(TermsEnum terms, BytesRef prefix) throws IOException {
    return within(terms.next(), prefix);
  }

  private static @Nullable BytesRef within(@Nullable BytesRef term, BytesRef prefix) {
    return term != null && StringHelper.startsWith(term, prefix) ? term : null;
  }
}
