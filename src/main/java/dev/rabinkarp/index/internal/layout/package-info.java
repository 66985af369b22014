/**
 * What a search sees of an index, whichever way it is laid out: the places where a string may
 * occur. May use {@code gram} and {@code source}.
 */
@NullMarked
package dev.rabinkarp.index.internal.layout;

import org.jspecify.annotations.NullMarked;
