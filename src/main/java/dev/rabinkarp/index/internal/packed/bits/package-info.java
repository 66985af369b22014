/** Numbers in few bits, for the packed layout. Uses nothing else of this library. */
@NullMarked
package dev.rabinkarp.index.internal.packed.bits;

import org.jspecify.annotations.NullMarked;
