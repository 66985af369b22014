/**
 * Byte-level matching, shared among the packages of this library. Not for users. Uses no other
 * package of this library.
 */
@NullMarked
package dev.rabinkarp.text.internal;

import org.jspecify.annotations.NullMarked;
