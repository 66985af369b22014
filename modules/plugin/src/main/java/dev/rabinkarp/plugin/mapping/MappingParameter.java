package dev.rabinkarp.plugin.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of the field type, from which each engine makes one of its own.
 *
 * @param otherwise the value if the mapping has none
 * @param parser from the value in the mapping, which is not null
 */
public record MappingParameter(
    String name, @Nullable Object otherwise, Function<Object, Object> parser) {
  static final String IGNORE_ABOVE = "ignore_above";
  static final String NULL_VALUE = "null_value";
  static final String NORMALIZER = "normalizer";
  static final String INDEX = "index";
  static final String DOC_VALUES = "doc_values";
  static final String STORE = "store";

  /** Those that decide the fingerprints. */
  static final List<String> OF_SCHEME =
      List.of("scheme", "tiers", "block_size", "hash_bits", "seed");

  /** All but the engine's own, such as {@code meta}, in the order in which a mapping is stored. */
  public static List<MappingParameter> all(int defaultIgnoreAbove) {
    List<MappingParameter> all = new ArrayList<>();
    OF_SCHEME.forEach(name -> all.add(text(name, name.equals("scheme") ? "default" : null)));
    all.add(new MappingParameter(IGNORE_ABOVE, defaultIgnoreAbove, MappingParameter::length));
    all.add(text(NULL_VALUE, null));
    all.add(text(NORMALIZER, "default"));
    all.addAll(List.of(flag(INDEX, true), flag(DOC_VALUES, true), flag(STORE, false)));
    return all;
  }

  private static MappingParameter flag(String name, boolean otherwise) {
    return new MappingParameter(
        name,
        otherwise,
        value ->
            switch (value.toString()) {
              case "true" -> true;
              case "false" -> false;
              default ->
                  throw new IllegalArgumentException(
                      "[" + name + "] must be true or false, not [" + value + "]");
            });
  }

  private static MappingParameter text(String name, @Nullable String otherwise) {
    return new MappingParameter(name, otherwise, Object::toString);
  }

  private static Object length(Object value) {
    int length = value instanceof Number n ? n.intValue() : Integer.parseInt(value.toString());
    if (length < 0) {
      throw new IllegalArgumentException("[ignore_above] must be 0 or more, not " + length);
    }
    return length;
  }

  public @Nullable Object parse(@Nullable Object value) {
    return value == null ? null : parser.apply(value);
  }

  /** Whether release 1.0.0 let OpenSearch drop this parameter from a mapping. */
  public boolean wasDropped() {
    return List.of(INDEX, DOC_VALUES, STORE).contains(name);
  }

  public boolean acceptsNull() {
    return otherwise == null || otherwise instanceof String;
  }

  /**
   * Whether a mapping update may make this change.
   *
   * @throws IllegalArgumentException if not, and there is more to say than the engine would
   */
  public boolean allowsChange(String field, @Nullable Object before, @Nullable Object after) {
    if (name.equals(IGNORE_ABOVE) || Objects.equals(before, after)) {
      return true;
    } else if (OF_SCHEME.contains(name)) {
      throw Refusals.change(field, name, before, after);
    }
    return false;
  }
}
