package dev.rabinkarp.solr;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/** The errors, all of status 400, with which a request is turned down. */
final class Refusals {
  private static final String REMEDY =
      ": its terms are fingerprints. Use copyField to fill a string or text field for that";

  private Refusals() {}

  static SolrException badRequest(String message) {
    return new SolrException(ErrorCode.BAD_REQUEST, message);
  }

  static SolrException unsupported(String feature, String field) {
    return badRequest(feature + " is not supported on field " + field + REMEDY);
  }

  static SolrException unsupported(String feature, FieldType type) {
    return badRequest(
        feature + " is not supported on a field of type " + type.getTypeName() + REMEDY);
  }

  /** Passes on the library's complaint about an argument, which Solr would take for a fault. */
  static <T> T badRequestIfIllegal(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /** Returns {@code field}, the value of the parameter {@code f}, if it is of our type. */
  static String requireField(IndexSchema schema, @Nullable String field) {
    if (field == null) {
      throw badRequest("name the field to search with f");
    }
    FieldType type = schema.getField(field).getType();
    if (!(type instanceof RabinKarpFieldType)) {
      throw badRequest(
          "field "
              + field
              + " is of type "
              + type.getTypeName()
              + ", which has no fingerprints: index its text in a field of class "
              + RabinKarpFieldType.class.getName());
    }
    return field;
  }

  /**
   * Tells whether the nearest Solr callers have one of these words in their class or method names.
   * Solr builds fuzzy queries, facets and joins without asking a field type whether it supports
   * them, and would answer from the fingerprints. It does ask the type other questions on the way,
   * and who asks is the only thing that sets those calls apart.
   */
  static boolean calledBy(String... words) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(f -> f.getClassName().startsWith(Refusals.class.getPackageName()))
                    .limit(2)
                    .map(f -> f.getClassName() + "." + f.getMethodName())
                    .anyMatch(caller -> Arrays.stream(words).anyMatch(caller::contains)));
  }
}
