package dev.rabinkarp.plugin.query;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * One of our queries as a request states it. It travels between nodes as the map that it was parsed
 * from, so there is one format and one parser.
 */
public final class RequestQuery {
  public static final String SUBSTRING = "rabinkarp";
  public static final String PASSAGE = "rabinkarp_passage";
  public static final List<String> NAMES = List.of(SUBSTRING, PASSAGE);

  // Lower than the library's limits, since every shard builds its own copy of a query.
  public static final int MAX_VALUES = 1_000_000;
  public static final int MAX_PASSAGE_TEXT = 1_000_000;

  private static final String BOOST = "boost";
  private static final String LABEL = "_name";

  private final String name;
  private final String field;
  private final Map<Object, Object> options;
  private final Function<FieldOptions, Query> factory;
  private final float boost;
  private final @Nullable String label;

  /**
   * Parses the object under the query's name.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public RequestQuery(String name, Map<?, ?> body) {
    if (body.size() != 1) {
      throw new IllegalArgumentException(
          "["
              + name
              + "] needs exactly one field, with all parameters inside it, but got "
              + body.keySet());
    }
    this.name = name;
    Map.Entry<?, ?> entry = body.entrySet().iterator().next();
    field = entry.getKey().toString();
    options = new LinkedHashMap<>();
    if (entry.getValue() instanceof Map<?, ?> given) {
      options.putAll(given);
    } else {
      options.put("value", entry.getValue());
    }

    Parameters parameters;
    if (name.equals(PASSAGE)) {
      parameters = new Parameters(name, options, List.of("value", "min_length", BOOST, LABEL));
      factory = passage(parameters);
    } else {
      List<String> known = List.of("value", "values", "case_insensitive", "scored", BOOST, LABEL);
      parameters = new Parameters(name, options, known);
      factory = substring(parameters);
    }
    boost = parameters.has(BOOST) ? parameters.nonNegativeFloat(BOOST) : 1;
    label = parameters.has(LABEL) ? parameters.text(LABEL) : null;
    options.remove(BOOST);
    options.remove(LABEL);
  }

  private static Function<FieldOptions, Query> substring(Parameters parameters) {
    if (parameters.has("value") == parameters.has("values")) {
      throw parameters.error("needs either [value] or [values]");
    }
    List<String> patterns =
        parameters.has("value") ? List.of(parameters.text("value")) : parameters.texts("values");
    if (patterns.size() > MAX_VALUES) {
      throw parameters.error(
          "has a limit of " + MAX_VALUES + " [values]; spread them over several requests");
    }
    boolean ignoreCase = parameters.flag("case_insensitive");
    boolean scored = parameters.flag("scored");
    return field -> {
      List<String> texts = patterns.stream().map(field::searched).toList();
      RabinKarpQuery query =
          texts.size() == 1
              ? new RabinKarpQuery(field.name(), texts.get(0))
              : RabinKarpQuery.anyOf(field.name(), texts);
      query = ignoreCase ? query.ignoringCase() : query;
      return scored ? query.scored() : query;
    };
  }

  private static Function<FieldOptions, Query> passage(Parameters parameters) {
    String text = parameters.text("value");
    if (text.length() > MAX_PASSAGE_TEXT) {
      throw parameters.error(
          "has a limit of "
              + MAX_PASSAGE_TEXT
              + " characters for [value]; search for the text in overlapping parts");
    }
    int minLength = parameters.positiveInt("min_length");
    return field -> new SharedPassageQuery(field.name(), field.searched(text), minLength);
  }

  public String name() {
    return name;
  }

  public String field() {
    return field;
  }

  public float boost() {
    return boost;
  }

  /** The request's {@code _name}. */
  public @Nullable String label() {
    return label;
  }

  /**
   * The Lucene query, without the boost, which the engine applies.
   *
   * @param mapped what {@link #field} names, directly or as an alias; null for another type
   * @param type the field's type in the mapping
   */
  public Query toQuery(@Nullable FieldOptions mapped, String type) {
    if (mapped == null) {
      throw Refusals.wrongType(name, field, type);
    }
    mapped.checkSearchable();
    return factory.apply(mapped);
  }

  /** The body of this query, with the boost and name that the engine has given it by now. */
  public Map<String, Object> toMap(float currentBoost, @Nullable String currentLabel) {
    Map<Object, Object> all = new LinkedHashMap<>(options);
    all.put(BOOST, currentBoost);
    if (currentLabel != null) {
      all.put(LABEL, currentLabel);
    }
    return Map.of(field, all);
  }

  /** Leaves out boost and name, which the engine compares. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RequestQuery that
        && name.equals(that.name)
        && field.equals(that.field)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return List.of(name, field, options).hashCode();
  }
}
