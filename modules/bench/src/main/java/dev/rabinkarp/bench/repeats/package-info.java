/** Repeats beside a suffix array: whole processes, with their answers compared. */
@NullMarked
package dev.rabinkarp.bench.repeats;

import org.jspecify.annotations.NullMarked;
