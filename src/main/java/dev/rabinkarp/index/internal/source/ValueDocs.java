package dev.rabinkarp.index.internal.source;

import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.packed.DirectMonotonicReader;
import org.jspecify.annotations.Nullable;

/**
 * Which documents of a segment have a value. Thread-safe.
 *
 * @param sparse opens the list of those documents for one thread; null if all have one
 */
public record ValueDocs(
    int count, int maxDoc, @Nullable IOSupplier<DirectMonotonicReader> sparse) {}
