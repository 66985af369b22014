package dev.rabinkarp.index.internal.terms;

/** The errors for a field whose answer could miss a match. Each names cause and remedy. */
public final class Unanswerable {
  private Unanswerable() {}

  public static IllegalStateException noFingerprints(String field) {
    return error(
        field,
        "has documents without fingerprints; reindex them with RabinKarpField, or with"
            + " RabinKarpAnalyzer on a stored field");
  }

  public static IllegalStateException noText(String field) {
    return error(
        field,
        "has fingerprints but no text to verify them against; reindex it with RabinKarpField, or"
            + " store the field as a string");
  }

  static IllegalStateException alteredText(String field, String evidence) {
    return error(
        field,
        "has fingerprints that do not describe its text ("
            + evidence
            + "); reindex it with RabinKarpField, or with a keyword tokenizer and"
            + " RabinKarpTokenFilter and no other filter or char filter");
  }

  static IllegalStateException sharedName(String field) {
    return error(
        field,
        "has documents in which a RabinKarpField shares its name with another indexed field;"
            + " reindex them with a name for each");
  }

  public static IllegalStateException mixedSources(String field) {
    return error(
        field,
        "mixes RabinKarpField with RabinKarpTokenFilter and other doc values; reindex it with one"
            + " of the two");
  }

  static IllegalStateException futureFormat(String field, int version) {
    return error(
        field,
        "was indexed in format version "
            + version
            + ", and this release reads up to version "
            + Marker.FORMAT_VERSION
            + "; upgrade lucene-rabinkarp");
  }

  private static IllegalStateException error(String field, String problem) {
    return new IllegalStateException("field \"" + field + "\" " + problem);
  }
}
