/** Splits the places of repeated k-grams into passages. Uses {@code count} and what that uses. */
@NullMarked
package dev.rabinkarp.repeats.internal.split;

import org.jspecify.annotations.NullMarked;
