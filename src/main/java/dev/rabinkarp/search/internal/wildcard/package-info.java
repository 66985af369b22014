/**
 * Wildcards, prefixes, suffixes and whole values, and their verifier. May use {@code literal},
 * {@code pattern} and {@code plan}.
 */
@NullMarked
package dev.rabinkarp.search.internal.wildcard;

import org.jspecify.annotations.NullMarked;
