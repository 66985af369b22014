/**
 * Exact substring search and repeated-passage search in Apache Solr.
 *
 * <p>{@link dev.rabinkarp.solr.RabinKarpStrField} goes into the schema; the query parsers and the
 * handler go into the configuration. {@code docs/solr.md} is the manual.
 */
@NullMarked
package dev.rabinkarp.solr;

import org.jspecify.annotations.NullMarked;
