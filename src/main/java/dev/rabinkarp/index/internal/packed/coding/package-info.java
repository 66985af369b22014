/**
 * Codes a pack's text as tokens of a dictionary, so that any block decodes alone. May use {@code
 * bits} and the scheme.
 */
@NullMarked
package dev.rabinkarp.index.internal.packed.coding;

import org.jspecify.annotations.NullMarked;
