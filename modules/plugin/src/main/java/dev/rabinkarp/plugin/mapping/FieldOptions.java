package dev.rabinkarp.plugin.mapping;

import dev.rabinkarp.index.FingerprintScheme;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a mapping says about a field. */
public final class FieldOptions {
  /** The field type's name in a mapping. */
  public static final String TYPE = "rabinkarp";

  private static final Map<String, String> LIBRARY_NAMES =
      Map.of("block_size", "blockSize", "hash_bits", "hashBits");

  private final Map<String, @Nullable Object> parameters;
  private final FingerprintScheme scheme;
  private final int ignoreAbove;

  /** Checks the values of {@link MappingParameter#all}. */
  public FieldOptions(Map<String, @Nullable Object> parameters) {
    this.parameters = parameters;
    Map<String, String> options = new HashMap<>();
    for (String name : MappingParameter.OF_SCHEME) {
      if (get(name) instanceof String value) {
        options.put(LIBRARY_NAMES.getOrDefault(name, name), value);
      }
    }
    scheme = FingerprintScheme.fromOptions(options);
    ignoreAbove = (Integer) Objects.requireNonNull(get(MappingParameter.IGNORE_ABOVE));
  }

  public @Nullable Object get(String parameter) {
    return parameters.get(parameter);
  }

  public FingerprintScheme scheme() {
    return scheme;
  }

  public @Nullable String nullValue() {
    return (String) get(MappingParameter.NULL_VALUE);
  }

  /** Whether {@code ignore_above} keeps this value out of the index. */
  public boolean ignores(String value) {
    return value.length() > ignoreAbove;
  }

  /** A value of {@code _source} as the {@code fields} option returns it: null if not indexed. */
  public @Nullable String fetched(Object sourceValue) {
    String value = sourceValue.toString();
    return ignores(value) ? null : value;
  }
}
