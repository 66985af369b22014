/**
 * Writes files again without the text that was cut, and otherwise byte for byte. Uses {@code
 * documents}, {@code input} and {@code decode}.
 */
@NullMarked
package dev.rabinkarp.cli.internal.dedupe;

import org.jspecify.annotations.NullMarked;
