package dev.rabinkarp.bench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;

/**
 * The design of Elasticsearch's wildcard field, rebuilt here on {@link Setup#wildcard()}: the first
 * ten of every other trigram nominate, and an automaton runs over the whole doc value.
 */
public final class WildcardDesign {
  private static final int MAX_CLAUSES = 10;

  private WildcardDesign() {}

  /** Returns the query for {@code *a*b*...*}, given the literals a, b and so on. */
  public static Query query(List<String> literals) {
    Set<Query> clauses = new LinkedHashSet<>();
    List<Automaton> parts = new ArrayList<>(List.of(Automata.makeAnyString()));
    for (String literal : literals) {
      List<Term> trigrams = trigrams(literal);
      for (int i = 0; i < trigrams.size(); i++) {
        if (i % 2 == 0 || i == trigrams.size() - 1) {
          clauses.add(new TermQuery(trigrams.get(i)));
        }
      }
      int[] codePoints = lowerCase(literal);
      if (codePoints.length == 2) {
        clauses.add(new PrefixQuery(new Term(Setup.FIELD, new String(codePoints, 0, 2))));
      }
      parts.add(Automata.makeString(literal));
      parts.add(Automata.makeAnyString());
    }
    ByteRunAutomaton automaton =
        new ByteRunAutomaton(
            Operations.determinize(Operations.concatenate(parts), Integer.MAX_VALUE),
            false,
            Integer.MAX_VALUE);
    return new ValueQuery(
        all(clauses.stream().limit(MAX_CLAUSES).toList()),
        value -> automaton.run(value.bytes, value.offset, value.length));
  }

  /** Returns the terms of {@link Setup#wildcard()} that a text containing {@code literal} has. */
  public static List<Term> trigrams(String literal) {
    int[] codePoints = lowerCase(literal);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i + 3 <= codePoints.length; i++) {
      terms.add(new Term(Setup.FIELD, new String(codePoints, i, 3)));
    }
    return terms;
  }

  /** Returns the conjunction of {@code clauses}, which is every document if there are none. */
  public static Query all(List<? extends Query> clauses) {
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    clauses.forEach(clause -> all.add(clause, Occur.FILTER));
    return clauses.isEmpty() ? new MatchAllDocsQuery() : all.build();
  }

  private static int[] lowerCase(String text) {
    return text.codePoints().map(Character::toLowerCase).toArray();
  }
}
