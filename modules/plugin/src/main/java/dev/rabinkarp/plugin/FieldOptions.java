package dev.rabinkarp.plugin;

import dev.rabinkarp.index.FingerprintScheme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says about a field.
 *
 * @param schemeParameters those of {@link #SCHEME_PARAMETERS} that have a value
 */
record FieldOptions(
    Map<String, String> schemeParameters,
    FingerprintScheme scheme,
    int ignoreAbove,
    @Nullable String nullValue) {

  /** The field type's name in a mapping. */
  static final String TYPE = "rabinkarp";

  /** The mapping parameters that decide the fingerprints. */
  static final List<String> SCHEME_PARAMETERS =
      List.of("scheme", "tiers", "block_size", "hash_bits", "seed");

  private static final Map<String, String> LIBRARY_NAMES =
      Map.of("block_size", "blockSize", "hash_bits", "hashBits");

  /** Checks the parameters of a mapping; a scheme parameter that is not set may be null. */
  static FieldOptions of(
      Map<String, @Nullable String> parameters, int ignoreAbove, @Nullable String nullValue) {
    if (ignoreAbove < 0) {
      throw new IllegalArgumentException("[ignore_above] must be 0 or more, not " + ignoreAbove);
    }
    Map<String, String> given = new HashMap<>();
    Map<String, String> options = new HashMap<>();
    for (String name : SCHEME_PARAMETERS) {
      String value = parameters.get(name);
      if (value != null) {
        given.put(name, value);
        options.put(LIBRARY_NAMES.getOrDefault(name, name), value);
      }
    }
    return new FieldOptions(
        Map.copyOf(given), FingerprintScheme.fromOptions(options), ignoreAbove, nullValue);
  }

  /** The value of a scheme parameter that a mapping leaves out. */
  static @Nullable String defaultOf(String parameter) {
    return parameter.equals("scheme") ? "default" : null;
  }

  /** Whether {@code ignore_above} keeps this value out of the index. */
  boolean ignores(String value) {
    return value.length() > ignoreAbove;
  }

  /** A value of {@code _source} as the {@code fields} option returns it: null if not indexed. */
  @Nullable String fetched(Object sourceValue) {
    String value = sourceValue.toString();
    return ignores(value) ? null : value;
  }
}
