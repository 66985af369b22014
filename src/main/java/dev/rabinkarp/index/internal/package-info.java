/**
 * Opens a field in a segment, and decides how it can answer. May use the packages below this one,
 * and is the only one that knows every layout.
 */
@NullMarked
package dev.rabinkarp.index.internal;

import org.jspecify.annotations.NullMarked;
