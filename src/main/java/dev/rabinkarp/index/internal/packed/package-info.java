/**
 * Stored format 2: a field's values end to end, in self-contained packs with their own lists. May
 * use the packages below it, {@code layout}, {@code gram} and {@code source}.
 */
@NullMarked
package dev.rabinkarp.index.internal.packed;

import org.jspecify.annotations.NullMarked;
