/**
 * Ranges of whole values, in the order of their UTF-8 bytes. May use {@code literal}, {@code
 * pattern} and {@code plan}.
 */
@NullMarked
package dev.rabinkarp.search.internal.range;

import org.jspecify.annotations.NullMarked;
