/**
 * Many strings at once, and their verifiers. May use {@code wildcard}, {@code literal}, {@code
 * pattern} and {@code plan}.
 */
@NullMarked
package dev.rabinkarp.search.internal.set;

import org.jspecify.annotations.NullMarked;
