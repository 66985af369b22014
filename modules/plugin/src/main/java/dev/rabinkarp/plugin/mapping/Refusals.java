package dev.rabinkarp.plugin.mapping;

import org.jspecify.annotations.Nullable;

/** The requests that a field cannot serve. Both engines answer these exceptions with a 400. */
public final class Refusals {
  private Refusals() {}

  public static IllegalArgumentException of(String field, String problem) {
    return new IllegalArgumentException(describe(field) + " " + problem);
  }

  public static IllegalArgumentException rawTerms(String field) {
    return new IllegalArgumentException(
        describe(field)
            + " holds fingerprints, which this request would read as words;"
            + " use a [rabinkarp], [wildcard] or [regexp] query instead, or reindex");
  }

  /** Any failure to check a request refuses it. */
  public static IllegalArgumentException unchecked(RuntimeException failure) {
    return failure instanceof IllegalArgumentException refusal
        ? refusal
        : new IllegalArgumentException(
            "cannot tell whether this request reads fingerprints as words; reindex", failure);
  }

  public static IllegalArgumentException wrongType(String query, String field, String type) {
    return new IllegalArgumentException(
        "["
            + query
            + "] cannot search field ["
            + field
            + "] of type ["
            + type
            + "]; map it, or a multi-field of it, as [rabinkarp] and reindex");
  }

  public static void checkNoFormat(String field, @Nullable String format) {
    if (format != null) {
      throw new IllegalArgumentException(describe(field) + " has no formats; remove [format]");
    }
  }

  static IllegalArgumentException change(
      String field, String parameter, @Nullable Object before, @Nullable Object after) {
    return new IllegalArgumentException(
        describe(field)
            + " cannot change ["
            + parameter
            + "] from ["
            + before
            + "] to ["
            + after
            + "]; create an index with the new mapping and reindex into it");
  }

  private static String describe(String field) {
    return "Field [" + field + "] of type [" + FieldOptions.TYPE + "]";
  }
}
