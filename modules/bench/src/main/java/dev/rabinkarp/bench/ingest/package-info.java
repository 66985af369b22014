/** What indexing costs when it is refreshed often, and when the text far exceeds the heap. */
@NullMarked
package dev.rabinkarp.bench.ingest;

import org.jspecify.annotations.NullMarked;
