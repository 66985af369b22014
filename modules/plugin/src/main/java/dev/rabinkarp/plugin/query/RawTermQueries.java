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
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/**
 * Repairs queries that an engine built without asking the field type, and that would match
 * fingerprints as if they were words. {@code query_string} does so for every regexp on OpenSearch
 * 2.19, and on both engines for regexps and wildcards when the request names an analyzer.
 *
 * @param isOurs whether a field is of our type
 */
public record RawTermQueries(Predicate<String> isOurs) {

  public boolean occurIn(Query query) {
    return !fieldsReadRaw(query).isEmpty();
  }

  /** The query with each raw part replaced by our equivalent or, failing that, by a refusal. */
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
    } else if (query instanceof WildcardQuery wildcard) {
      return new StandardQueries(wildcard.getField()).wildcard(wildcard.getTerm().text(), false);
    } else if (query instanceof RegexpQuery regexp) {
      return new StandardQueries(regexp.getField())
          .regexp(
              regexp.getRegexp().text(), RegExp.ALL, 0, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
    }
    return new RefusedQuery(Refusals.rawTerms(fields.get(0)));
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
              note(term.field());
            }
          }

          @Override
          public void consumeTermsMatching(
              Query leaf, String field, Supplier<ByteRunAutomaton> automaton) {
            if (!(leaf instanceof RabinKarpQuery)) {
              note(field);
            }
          }

          @Override
          public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
            return this;
          }

          private void note(String field) {
            if (isOurs.test(field)) {
              fields.add(field);
            }
          }
        });
    return fields;
  }
}
