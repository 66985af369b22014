package dev.rabinkarp.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.queryparser.charstream.CharStream;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.queryparser.classic.Token;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.jspecify.annotations.Nullable;

/**
 * Lucene's classic query syntax, with {@link RabinKarpQuery} on fingerprinted fields. There, a term
 * or a quoted phrase is a literal substring that no analyzer touches, while {@code foo*}, {@code
 * *f?o*}, {@code /regexp/}, {@code foo~} and {@code [a TO b]} must match a whole value, as on a
 * keyword field. Leading wildcards are always allowed on such fields; slop is refused.
 *
 * <p>Other fields, boolean operators and boosts behave as in {@link QueryParser}. Like it, this
 * class is not thread-safe.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public class RabinKarpQueryParser extends QueryParser {
  private static final Set<String> KEYWORDS = Set.of("AND", "OR", "NOT");
  private static final String SPECIAL = "\\+-!():^[]\"{}~*?|&/ \t\n\r\u3000";

  private final Set<String> fingerprinted;
  private boolean ignoreCase;
  private boolean scored;

  /** The last token that {@link #splitTerms} has looked at. */
  private @Nullable Token inspected;

  /**
   * Creates a parser.
   *
   * @param defaultField the field of terms that name none
   * @param analyzer analyzes the terms of other fields
   * @param fields the fingerprinted fields; if none is given, the default field alone
   */
  public RabinKarpQueryParser(String defaultField, Analyzer analyzer, String... fields) {
    super(defaultField, analyzer);
    fingerprinted = fields.length == 0 ? Set.of(defaultField) : Set.copyOf(List.of(fields));
  }

  /**
   * Writes any string as one term, which on a fingerprinted field parses to a search for exactly
   * that string. Unlike {@link QueryParser#escape}, it also covers white space, the words {@code
   * AND}, {@code OR} and {@code NOT}, and the empty string.
   *
   * @param text the string to search for
   * @return a term of the query syntax
   */
  public static String escape(String text) {
    if (text.isEmpty()) {
      return "\"\"";
    }
    StringBuilder term = new StringBuilder(KEYWORDS.contains(text) ? "\\" : "");
    for (int i = 0; i < text.length(); i++) {
      if (SPECIAL.indexOf(text.charAt(i)) >= 0) {
        term.append('\\');
      }
      term.append(text.charAt(i));
    }
    return term.toString();
  }

  /**
   * Chooses {@link RabinKarpQuery#ignoringCase} for fingerprinted fields.
   *
   * @param ignoreCase false by default
   */
  public void setIgnoreCase(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /**
   * Chooses {@link RabinKarpQuery#scored} for fingerprinted fields.
   *
   * @param scored false by default
   */
  public void setScored(boolean scored) {
    this.scored = scored;
  }

  @Override
  public Query parse(String query) throws ParseException {
    try {
      return super.parse(query);
    } catch (StackOverflowError e) {
      // The generated parser recurses without a limit, and starts afresh for the next query.
      throw new ParseException("Cannot parse the query: its parentheses are nested too deeply");
    } catch (IllegalArgumentException | TooComplexToDeterminizeException e) {
      // Lucene's own queries refuse so: a boost that overflows, or a bad regexp on another field.
      throw refusal("Cannot parse '" + query + "': " + e.getMessage(), e);
    }
  }

  @Override
  public void ReInit(CharStream stream) {
    super.ReInit(stream);
    inspected = token;
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, boolean quoted)
      throws ParseException {
    List<String> terms = splitTerms(text);
    if (!isFingerprinted(field)) {
      return super.getFieldQuery(field, text, quoted);
    }
    if (terms.size() == 1) {
      return create(() -> new RabinKarpQuery(field, text));
    }
    // The superclass takes these clauses apart again, and joins them by the default operator.
    BooleanQuery.Builder clauses = newBooleanQuery();
    for (String term : terms) {
      clauses.add(create(() -> new RabinKarpQuery(field, term)), BooleanClause.Occur.SHOULD);
    }
    return clauses.build();
  }

  /**
   * Unless it splits on white space, the grammar hands over a run of terms as one text, in which a
   * space between terms looks like an escaped one. The run's first token still tells them apart.
   */
  private List<String> splitTerms(String text) {
    List<String> terms = new ArrayList<>();
    int termStart = 0;
    while (inspected != null && inspected != token) {
      inspected = inspected.next;
      String image = inspected.kind == TERM ? inspected.image : "";
      for (int i = 0, unescaped = 0; i < image.length(); unescaped++) {
        if (image.charAt(i) == ' ') {
          terms.add(text.substring(termStart, unescaped));
          termStart = unescaped + 1;
        }
        i += image.startsWith("\\u", i) ? 6 : image.charAt(i) == '\\' ? 2 : 1;
      }
    }
    terms.add(text.substring(termStart));
    return terms;
  }

  @Override
  protected @Nullable Query getFieldQuery(String field, String text, int slop)
      throws ParseException {
    if (isFingerprinted(field) && slop != 0 && slop != getPhraseSlop()) {
      throw new ParseException(
          "field \""
              + field
              + "\" is searched for substrings and takes no slop; put * between the parts, as in *foo*bar*");
    }
    return super.getFieldQuery(field, text, slop);
  }

  @Override
  protected Query getPrefixQuery(String field, String prefix) throws ParseException {
    return isFingerprinted(field)
        ? create(() -> RabinKarpQuery.prefix(field, prefix))
        : super.getPrefixQuery(field, prefix);
  }

  @Override
  protected Query getWildcardQuery(String field, String pattern) throws ParseException {
    return isFingerprinted(field)
        ? create(() -> RabinKarpQuery.wildcard(field, pattern))
        : super.getWildcardQuery(field, pattern);
  }

  @Override
  protected Query getRegexpQuery(String field, String regexp) throws ParseException {
    return isFingerprinted(field)
        ? create(() -> RabinKarpQuery.regexp(field, regexp, RegExp.ALL, getDeterminizeWorkLimit()))
        : super.getRegexpQuery(field, regexp);
  }

  @Override
  protected Query getFuzzyQuery(String field, String term, float distance) throws ParseException {
    if (!isFingerprinted(field)) {
      return super.getFuzzyQuery(field, term, distance);
    }
    int edits = FuzzyQuery.floatToEdits(distance, term.codePointCount(0, term.length()));
    return create(
        () ->
            RabinKarpQuery.fuzzy(
                field, term, edits, getFuzzyPrefixLength(), Integer.MAX_VALUE, true));
  }

  @Override
  protected Query getRangeQuery(
      String field,
      @Nullable String lower,
      @Nullable String upper,
      boolean withLower,
      boolean withUpper)
      throws ParseException {
    if (!isFingerprinted(field)) {
      return super.getRangeQuery(field, lower, upper, withLower, withUpper);
    }
    return lower == null && upper == null
        ? getWildcardQuery(field, "*")
        : create(() -> RabinKarpQuery.range(field, lower, upper, withLower, withUpper));
  }

  private boolean isFingerprinted(@Nullable String field) {
    return field != null && fingerprinted.contains(field);
  }

  private Query create(Supplier<RabinKarpQuery> factory) throws ParseException {
    try {
      RabinKarpQuery query = ignoreCase ? factory.get().ignoringCase() : factory.get();
      return scored ? query.scored() : query;
    } catch (IllegalArgumentException e) {
      throw refusal(e.getMessage(), e);
    }
  }

  private static ParseException refusal(@Nullable String message, RuntimeException cause) {
    ParseException refusal = new ParseException(message);
    refusal.initCause(cause);
    return refusal;
  }
}
