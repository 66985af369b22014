package dev.rabinkarp.index.internal.source;

/** The errors for a field whose text cannot be had. Each names cause and remedy. */
public final class Unanswerable {
  private Unanswerable() {}

  public static IllegalStateException noText(String field) {
    return error(
        field,
        "has documents with no text to verify a match against; reindex them with RabinKarpField, or"
            + " store the field as a string");
  }

  public static IllegalStateException futureFormat(String field, int version, int known) {
    return error(
        field,
        "was indexed in format version "
            + version
            + ", and this release reads up to version "
            + known
            + "; upgrade lucene-rabinkarp");
  }

  private static IllegalStateException error(String field, String problem) {
    return new IllegalStateException("field \"" + field + "\" " + problem);
  }
}
