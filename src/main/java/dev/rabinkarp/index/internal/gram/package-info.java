/**
 * From text to fingerprints: schemes, their tiers, and the scanners that documents and patterns
 * share. May use {@code source} and {@code text.internal}.
 */
@NullMarked
package dev.rabinkarp.index.internal.gram;

import org.jspecify.annotations.NullMarked;
