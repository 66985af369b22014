package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.search.SearchStatistics;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The patterns of a search, split as grep splits them, and their queries. */
final class Patterns {
  private final Set<String> literals = new LinkedHashSet<>();
  private final boolean ignoreCase;
  private final boolean scan;
  private boolean matchEveryLine;

  Patterns(boolean ignoreCase, boolean scan) {
    this.ignoreCase = ignoreCase;
    this.scan = scan;
  }

  /** Adds an argument, in which a newline separates patterns. */
  void addArgument(String argument) {
    Collections.addAll(literals, argument.split("\n", -1));
    matchEveryLine |= literals.remove("");
  }

  /** Adds the text of a file, in which a newline ends each pattern. */
  void addFile(String text) {
    if (!text.isEmpty()) {
      addArgument(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }
  }

  boolean isEmpty() {
    return literals.isEmpty() && !matchEveryLine;
  }

  /** Returns whether one of the patterns is empty. */
  boolean matchEveryLine() {
    return matchEveryLine;
  }

  /** Returns the query for the documents that may have a matching line. */
  Query documents(SearchStatistics statistics) {
    return query(matchEveryLine ? Set.of("") : literals).withStatistics(statistics);
  }

  /** Returns the query whose matches are the occurrences, or null if all patterns are empty. */
  @Nullable Query occurrences() {
    return literals.isEmpty() ? null : query(literals);
  }

  private RabinKarpQuery query(Set<String> patterns) {
    RabinKarpQuery query =
        patterns.size() == 1
            ? new RabinKarpQuery(OpenIndex.FIELD, patterns.iterator().next())
            : RabinKarpQuery.anyOf(OpenIndex.FIELD, patterns);
    query = ignoreCase ? query.ignoringCase() : query;
    return scan ? query.withoutFingerprints() : query;
  }
}
