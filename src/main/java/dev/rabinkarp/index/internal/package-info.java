/** The stored format, shared among the packages of this library. Not for users. */
@NullMarked
package dev.rabinkarp.index.internal;

import org.jspecify.annotations.NullMarked;
