/**
 * What all pattern kinds share: their interfaces, their limits and ways to walk a text. May use
 * {@code plan} and {@code source}.
 */
@NullMarked
package dev.rabinkarp.search.internal.pattern;

import org.jspecify.annotations.NullMarked;
