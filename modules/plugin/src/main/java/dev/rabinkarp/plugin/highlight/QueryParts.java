package dev.rabinkarp.plugin.highlight;

import dev.rabinkarp.plugin.query.RawTermQueries;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/** Gathers those parts of a query that search one field and are not negated. */
final class QueryParts extends QueryVisitor {
  /** The parts that can tell where in a value they match. */
  final List<Query> substrings = new ArrayList<>();

  private final Set<BytesRef> wholeValues = new HashSet<>();
  private final List<ByteRunAutomaton> wholePatterns = new ArrayList<>();
  private final String field;

  QueryParts(String field) {
    this.field = field;
  }

  @Override
  public boolean acceptField(String name) {
    return name.equals(field);
  }

  @Override
  public void visitLeaf(Query leaf) {
    addSubstrings(leaf);
  }

  @Override
  public void consumeTerms(Query leaf, Term... terms) {
    if (!addSubstrings(leaf)) {
      Stream.of(terms)
          .filter(term -> acceptField(term.field()))
          .forEach(term -> wholeValues.add(term.bytes()));
    }
  }

  @Override
  public void consumeTermsMatching(Query leaf, String name, Supplier<ByteRunAutomaton> automaton) {
    if (acceptField(name) && !addSubstrings(leaf)) {
      wholePatterns.add(automaton.get());
    }
  }

  private boolean addSubstrings(Query leaf) {
    boolean ours = leaf instanceof RabinKarpQuery || leaf instanceof SharedPassageQuery;
    Query part = ours ? leaf : RawTermQueries.equivalent(leaf);
    return part != null && substrings.add(part);
  }

  /** Whether one of the other parts matches this value. */
  boolean matchesWhole(String text) {
    BytesRef value = new BytesRef(text);
    return wholeValues.contains(value)
        || wholePatterns.stream().anyMatch(run -> run.run(value.bytes, value.offset, value.length));
  }

  boolean isEmpty() {
    return substrings.isEmpty() && wholeValues.isEmpty() && wholePatterns.isEmpty();
  }
}
