/**
 * Searches fingerprinted fields.
 *
 * <pre>{@code
 * Query query = new RabinKarpQuery("body", "connection reset").ignoringCase();
 * TopDocs hits = searcher.search(query, 10);
 * }</pre>
 *
 * <p>{@link dev.rabinkarp.search.RabinKarpQuery} is an ordinary Lucene query: it combines with
 * others, is cached, explains itself and gives the offsets of its matches. It takes no index
 * parameters, because every document records how it was fingerprinted.
 */
@NullMarked
package dev.rabinkarp.search;

import org.jspecify.annotations.NullMarked;
