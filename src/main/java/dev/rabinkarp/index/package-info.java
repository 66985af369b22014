/**
 * Indexes text for substring search.
 *
 * <p>Add a {@link dev.rabinkarp.index.RabinKarpField} to each document, and give the writer a
 * {@link dev.rabinkarp.index.RabinKarpCodec}:
 *
 * <pre>{@code
 * IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec("body"));
 * try (IndexWriter writer = new IndexWriter(directory, config)) {
 *   Field body = new RabinKarpField("body", text, Field.Store.NO, FingerprintScheme.PACKED);
 *   writer.addDocument(List.of(body));
 * }
 * }</pre>
 *
 * <p>{@link dev.rabinkarp.index.RabinKarpValues} reads the text back. Where only an analyzer can be
 * chosen, analyze a stored field with {@link dev.rabinkarp.index.RabinKarpAnalyzer} or {@link
 * dev.rabinkarp.index.RabinKarpTokenFilter} instead. Either way a {@link
 * dev.rabinkarp.index.FingerprintScheme} trades size for speed, and is recorded in the index.
 */
@NullMarked
package dev.rabinkarp.index;

import org.jspecify.annotations.NullMarked;
