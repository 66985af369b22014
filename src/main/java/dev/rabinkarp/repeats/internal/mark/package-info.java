/**
 * Marks the occurrences of repeated k-grams, and turns the marks into covered ranges, cuts, and the
 * text that two documents share. Uses {@code count} and what that uses.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.mark;

import org.jspecify.annotations.NullMarked;
