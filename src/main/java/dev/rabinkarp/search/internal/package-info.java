/**
 * Stopping a search, and the weights and scorers that hide the differences between Lucene versions.
 * Knows no pattern kind.
 */
@NullMarked
package dev.rabinkarp.search.internal;

import org.jspecify.annotations.NullMarked;
