/** One string, and its verifier. May use {@code pattern} and {@code plan}. */
@NullMarked
package dev.rabinkarp.search.internal.literal;

import org.jspecify.annotations.NullMarked;
