/**
 * Whole values within a few edits of a string. May use {@code literal}, {@code pattern} and {@code
 * plan}.
 */
@NullMarked
package dev.rabinkarp.search.internal.fuzzy;

import org.jspecify.annotations.NullMarked;
