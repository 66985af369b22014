/** Whole values within a few edits of a string. */
@NullMarked
package dev.rabinkarp.search.internal.fuzzy;

import org.jspecify.annotations.NullMarked;
