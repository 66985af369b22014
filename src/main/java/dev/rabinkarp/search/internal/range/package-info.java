/** Ranges of whole values, in the order of their UTF-8 bytes. */
@NullMarked
package dev.rabinkarp.search.internal.range;

import org.jspecify.annotations.NullMarked;
