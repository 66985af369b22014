/** Literal search beside its peers: query time, index size and indexing speed. */
@NullMarked
package dev.rabinkarp.bench.search;

import org.jspecify.annotations.NullMarked;
