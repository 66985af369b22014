/**
 * Indexes text for substring search.
 *
 * <p>Add a {@link dev.rabinkarp.index.RabinKarpField} to each document, and for the fastest queries
 * give the writer a {@link dev.rabinkarp.index.RabinKarpCodec}:
 *
 * <pre>{@code
 * IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec("body"));
 * try (IndexWriter writer = new IndexWriter(directory, config)) {
 *   writer.addDocument(List.of(new RabinKarpField("body", text, Field.Store.NO)));
 * }
 * }</pre>
 *
 * <p>Where the text is stored anyway and size matters more than speed, analyze the stored field
 * with {@link dev.rabinkarp.index.RabinKarpAnalyzer} or {@link
 * dev.rabinkarp.index.RabinKarpTokenFilter} instead. Either way a {@link
 * dev.rabinkarp.index.FingerprintScheme} trades size for speed, and is recorded in the index.
 */
@NullMarked
package dev.rabinkarp.index;

import org.jspecify.annotations.NullMarked;
