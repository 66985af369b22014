/**
 * Brings equal k-grams together: cuts text into spans by fingerprint, and counts the k-grams of
 * each bucket against the text. Uses {@code corpus}, {@code job} and {@code spill}.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.count;

import org.jspecify.annotations.NullMarked;
