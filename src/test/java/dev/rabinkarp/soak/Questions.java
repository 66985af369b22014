package dev.rabinkarp.soak;

import static dev.rabinkarp.soak.SetUp.FIELD;
import static org.apache.lucene.tests.util.LuceneTestCase.random;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.repeats.Probing;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomPatterns;
import dev.rabinkarp.testing.RandomText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Draws queries of every kind that nearly match some documents, each with its naive oracle. */
final class Questions {
  private final SetUp setUp;
  private final RandomText letters;

  /** The documents in the order of their text, so that a pattern can span two that are adjacent. */
  private final List<List<String>> documents = new ArrayList<>();

  private final RandomPatterns patterns;

  /** Whether the question that is being drawn ignores case. */
  private boolean fold;

  Questions(SetUp setUp, Texts texts, Collection<Entry> entries) {
    this.setUp = setUp;
    letters = texts.letters;
    entries.forEach(entry -> documents.add(entry.values()));
    documents.add(List.of(letters.text(5)));
    patterns = new RandomPatterns(random(), letters, documents);
  }

  /** Returns a question, now and then in a Boolean query in which either clause may lead. */
  Question next() {
    Question first = simple();
    if (random().nextInt(4) > 0) {
      return first;
    }
    Question second = random().nextBoolean() ? simple() : group();
    Occur occur = RandomPicks.randomFrom(random(), Occur.values());
    BiPredicate<Integer, Entry> oracle =
        switch (occur) {
          case MUST, FILTER -> second.oracle().and(first.oracle());
          case SHOULD -> second.oracle().or(first.oracle());
          case MUST_NOT -> second.oracle().and(first.oracle().negate());
        };
    Query both =
        new BooleanQuery.Builder()
            .add(first.query(), occur)
            .add(second.query(), occur == Occur.SHOULD ? occur : Occur.MUST)
            .build();
    return new Question("Boolean", both, oracle);
  }

  private Question simple() {
    fold = random().nextInt(3) == 0;
    return switch (random().nextInt(20)) {
      case 0, 1, 2 -> anyOf();
      case 3 -> equalToAny();
      case 4 -> anchored();
      case 5, 6 -> wildcard();
      case 7, 8 -> regexp();
      case 9 -> range();
      case 10 -> fuzzy();
      case 11, 12 -> sharedPassage();
      case 13 -> setUp.kind == SetUp.Kind.KEYWORD_VIEW ? lucenesOwn() : anchored();
      default -> literal();
    };
  }

  private static Question group() {
    int group = 1 + random().nextInt(SetUp.GROUPS);
    Query query = new TermQuery(new Term(SetUp.GROUP, Integer.toString(group)));
    return new Question("group", query, (id, entry) -> id % group == 0);
  }

  /** Cuts a pattern from a document, or from around the seam between two. */
  String pattern() {
    if (documents.size() < 2 || random().nextInt(8) > 0) {
      return letters.pattern(documents);
    }
    int first = random().nextInt(documents.size() - 1);
    return end(String.join("", documents.get(first)), 40)
        + start(String.join("", documents.get(first + 1)), 1 << random().nextInt(4));
  }

  /** Returns a text that has parts of some documents. */
  String patchwork() {
    StringBuilder text = new StringBuilder();
    for (int parts = 1 + random().nextInt(6); parts > 0; parts--) {
      text.append(pattern()).append(letters.text(random().nextInt(20)));
    }
    return text.toString();
  }

  private static String start(String text, int most) {
    int length = Math.min(text.codePointCount(0, text.length()), 1 + random().nextInt(most));
    return text.substring(0, text.offsetByCodePoints(0, length));
  }

  private static String end(String text, int most) {
    int length = Math.min(text.codePointCount(0, text.length()), 1 + random().nextInt(most));
    return text.substring(text.offsetByCodePoints(text.length(), -length));
  }

  private String key(String text) {
    return Oracle.normalize(text, fold);
  }

  private Question ours(String kind, RabinKarpQuery exact, Predicate<String> matches) {
    boolean folded = fold;
    RabinKarpQuery query = folded ? exact.ignoringCase() : exact;
    return new Question(
        kind,
        random().nextInt(4) == 0 ? query.scored() : query,
        (id, entry) -> entry.values(folded).stream().anyMatch(matches));
  }

  private Question literal() {
    String pattern = pattern();
    String key = key(pattern);
    return ours("literal", new RabinKarpQuery(FIELD, pattern), value -> value.contains(key));
  }

  private Question anyOf() {
    int shortest = random().nextInt(1 << random().nextInt(6));
    List<String> literals =
        Stream.generate(this::pattern)
            .limit(random().nextInt(2 << random().nextInt(7)))
            .filter(pattern -> pattern.length() >= shortest)
            .toList();
    List<String> keys = literals.stream().map(this::key).toList();
    return ours(
        "anyOf",
        RabinKarpQuery.anyOf(FIELD, literals),
        value -> keys.stream().anyMatch(value::contains));
  }

  private Question equalToAny() {
    List<String> values = Stream.generate(patterns::value).limit(random().nextInt(30)).toList();
    Set<String> keys = Set.copyOf(values.stream().map(this::key).toList());
    return ours("equalToAny", RabinKarpQuery.equalToAny(FIELD, values), keys::contains);
  }

  private Question anchored() {
    String whole = patterns.value();
    int kind = random().nextInt(3);
    String part = kind == 0 ? whole : kind == 1 ? start(whole, 60) : end(whole, 60);
    String key = key(part);
    return switch (kind) {
      case 0 -> ours("equalTo", RabinKarpQuery.equalTo(FIELD, part), key::equals);
      case 1 -> ours("prefix", RabinKarpQuery.prefix(FIELD, part), value -> value.startsWith(key));
      default -> ours("suffix", RabinKarpQuery.suffix(FIELD, part), value -> value.endsWith(key));
    };
  }

  private Question wildcard() {
    String pattern = patterns.wildcard();
    String key = key(pattern);
    return ours(
        "wildcard",
        RabinKarpQuery.wildcard(FIELD, pattern),
        value -> Naive.matchesWildcard(key, value));
  }

  private Question regexp() {
    String regexp = patterns.regexp(!fold);
    Automaton lucenes;
    try {
      lucenes =
          Operations.determinize(
              new RegexpQuery(new Term(FIELD, key(regexp))).getAutomaton(),
              Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
    } catch (TooComplexToDeterminizeException | IllegalArgumentException e) {
      return literal();
    }
    return ours(
        "regexp",
        RabinKarpQuery.regexp(FIELD, regexp),
        value -> lucenes.getNumStates() > 0 && Operations.run(lucenes, value));
  }

  private Question range() {
    String lower = start(patterns.value(), 100);
    String upper = random().nextBoolean() ? patterns.value() : lower + letters.text(1);
    boolean withLower = random().nextBoolean();
    boolean withUpper = random().nextBoolean();
    BytesRef from = new BytesRef(key(lower));
    BytesRef to = new BytesRef(key(upper));
    return ours(
        "range",
        RabinKarpQuery.range(FIELD, lower, upper, withLower, withUpper),
        value -> {
          BytesRef bytes = new BytesRef(value);
          return bytes.compareTo(from) >= (withLower ? 0 : 1)
              && to.compareTo(bytes) >= (withUpper ? 0 : 1);
        });
  }

  private Question fuzzy() {
    List<String> near = new ArrayList<>();
    patterns.value().codePoints().limit(200).forEach(c -> near.add(Character.toString(c)));
    for (int left = random().nextInt(4); left > 0 && near.size() > 1; left--) {
      int at = 1 + random().nextInt(near.size() - 1);
      switch (random().nextInt(3)) {
        case 0 -> near.add(at, letters.text(1));
        case 1 -> near.remove(at);
        default -> Collections.swap(near, at - 1, at);
      }
    }
    String pattern = String.join("", near);
    String key = key(pattern);
    int edits = random().nextInt(3);
    boolean swaps = random().nextBoolean();
    return ours(
        "fuzzy",
        RabinKarpQuery.fuzzy(FIELD, pattern, edits, 0, Integer.MAX_VALUE, swaps),
        value -> Naive.isWithinEdits(key, value, edits, swaps));
  }

  private Question sharedPassage() {
    String text = patchwork();
    int k = 1 + random().nextInt(4 << random().nextInt(6));
    Set<String> grams = Set.copyOf(Naive.grams(text, k));
    return new Question(
        "shared passage",
        random().nextBoolean()
            ? Probing.query(FIELD, text, k)
            : new SharedPassageQuery(FIELD, text, k),
        (id, entry) ->
            entry.values().stream()
                .anyMatch(value -> Naive.grams(value, k).stream().anyMatch(grams::contains)));
  }

  /** Lucene's own queries read a keyword view as its terms. */
  private Question lucenesOwn() {
    boolean whole = random().nextBoolean();
    String text = whole ? patterns.value() : start(patterns.value(), 20);
    Term term = new Term(FIELD, text);
    Predicate<String> matches = whole ? text::equals : value -> value.startsWith(text);
    return new Question(
        "Lucene's, on a keyword view",
        whole ? new TermQuery(term) : new PrefixQuery(term),
        (id, entry) -> entry.values().stream().anyMatch(matches));
  }
}
