package dev.rabinkarp.search;

/**
 * What a {@link RabinKarpQuery} asks of a value: one constant for each way to create the query.
 * Later versions may add constants.
 */
public enum QueryKind {
  /** The value contains the pattern, as {@link RabinKarpQuery#RabinKarpQuery} asks. */
  CONTAINS,

  /** See {@link RabinKarpQuery#anyOf}. */
  ANY_OF,

  /** See {@link RabinKarpQuery#equalTo}. */
  EQUAL_TO,

  /** See {@link RabinKarpQuery#equalToAny}. */
  EQUAL_TO_ANY,

  /** See {@link RabinKarpQuery#prefix}. */
  PREFIX,

  /** See {@link RabinKarpQuery#suffix}. */
  SUFFIX,

  /** See {@link RabinKarpQuery#wildcard}. */
  WILDCARD,

  /** See {@link RabinKarpQuery#regexp(String, String)}. */
  REGEXP,

  /** See {@link RabinKarpQuery#range}. */
  RANGE,

  /** See {@link RabinKarpQuery#fuzzy(String, String, int)}. */
  FUZZY
}
