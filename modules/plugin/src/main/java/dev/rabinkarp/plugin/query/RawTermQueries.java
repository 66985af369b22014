package dev.rabinkarp.plugin.query;

import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCache;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * Handles the queries that an engine builds on a field of format 1 without asking its type.
 * Patterns are replaced by ours, which use the fingerprints. The rest is left to the overlay, which
 * scans, or where there is none is refused, since it would read fingerprints as words.
 *
 * @param isOurs whether a field is of our type
 * @param overlaid whether the searcher shows whole values
 */
public record RawTermQueries(Predicate<String> isOurs, boolean overlaid) {

  public boolean occurIn(Query query) {
    return !fieldsReadRaw(query).isEmpty();
  }

  /** Refuses a query that has a raw part. */
  public void check(Query query) {
    List<String> fields = fieldsReadRaw(query);
    if (!fields.isEmpty()) {
      throw Refusals.rawTerms(fields.get(0));
    }
  }

  /** The query with each raw part replaced by our equivalent or, if need be, by a refusal. */
  public Query repair(Query query) {
    List<String> fields = fieldsReadRaw(query);
    if (fields.isEmpty()) {
      return query;
    } else if (query instanceof BooleanQuery bool) {
      return Clauses.map(bool, this::repair);
    } else if (query instanceof BoostQuery boost) {
      return new BoostQuery(repair(boost.getQuery()), boost.getBoost());
    } else if (query instanceof ConstantScoreQuery constant) {
      return new ConstantScoreQuery(repair(constant.getQuery()));
    } else if (query instanceof DisjunctionMaxQuery max) {
      return new DisjunctionMaxQuery(
          max.getDisjuncts().stream().map(this::repair).toList(), max.getTieBreakerMultiplier());
    }
    Query ours = equivalent(query);
    if (ours != null) {
      return ours;
    }
    return overlaid ? query : new RefusedQuery(Refusals.rawTerms(fields.get(0)));
  }

  /** Our query for one of Lucene's patterns, or null if there is none. */
  public static @Nullable RabinKarpQuery equivalent(Query query) {
    try {
      if (query instanceof PrefixQuery prefix) {
        return RabinKarpQuery.prefix(prefix.getField(), prefix.getPrefix().text());
      } else if (query instanceof WildcardQuery wildcard) {
        return RabinKarpQuery.wildcard(wildcard.getField(), wildcard.getTerm().text());
      } else if (query instanceof RegexpQuery regexp) {
        return RabinKarpQuery.regexp(regexp.getField(), regexp.getRegexp().text());
      }
      return null;
    } catch (IllegalArgumentException pastOurLimits) {
      return null;
    }
  }

  /** Refuses the raw filters that no request spells out: a searcher shows each to its cache. */
  public void guardFilters(IndexSearcher searcher) {
    QueryCache cache = searcher.getQueryCache();
    searcher.setQueryCache(
        (weight, policy) -> {
          check(weight.getQuery());
          return cache == null ? weight : cache.doCache(weight, policy);
        });
  }

  public Map<String, Query> repair(Map<String, Query> namedQueries) {
    Map<String, Query> repaired = new HashMap<>(namedQueries);
    repaired.replaceAll((name, query) -> repair(query));
    return repaired;
  }

  private List<String> fieldsReadRaw(Query query) {
    List<String> fields = new ArrayList<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public void consumeTerms(Query leaf, Term... terms) {
            for (Term term : terms) {
              note(leaf, term.field());
            }
          }

          @Override
          public void consumeTermsMatching(
              Query leaf, String field, Supplier<ByteRunAutomaton> automaton) {
            note(leaf, field);
          }

          @Override
          public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
            return this;
          }

          private void note(Query leaf, String field) {
            if (!(leaf instanceof RabinKarpQuery) && isOurs.test(field)) {
              fields.add(field);
            }
          }
        });
    return fields;
  }
}
