/** Measures many patterns at once, wildcards and regular expressions. */
@NullMarked
package dev.rabinkarp.bench.family;

import org.jspecify.annotations.NullMarked;
