/**
 * Stored format 1, in which fingerprints are Lucene terms. May use {@code layout}, {@code gram} and
 * {@code source}.
 */
@NullMarked
package dev.rabinkarp.index.internal.terms;

import org.jspecify.annotations.NullMarked;
