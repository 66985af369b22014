/**
 * Regular expressions, and their verifier. May use {@code literal}, {@code pattern} and {@code
 * plan}.
 */
@NullMarked
package dev.rabinkarp.search.internal.regexp;

import org.jspecify.annotations.NullMarked;
