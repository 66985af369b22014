/** How time and memory grow with the length of a value and of a pattern. */
@NullMarked
package dev.rabinkarp.bench.limits;

import org.jspecify.annotations.NullMarked;
