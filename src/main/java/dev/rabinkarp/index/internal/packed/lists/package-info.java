/**
 * For each gram, the blocks of a pack that have it: writing these lists, and intersecting them. May
 * use {@code bits} and {@code gram}.
 */
@NullMarked
package dev.rabinkarp.index.internal.packed.lists;

import org.jspecify.annotations.NullMarked;
