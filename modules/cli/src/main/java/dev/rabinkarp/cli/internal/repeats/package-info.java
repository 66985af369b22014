/**
 * The commands that report on and remove repeated text. Uses {@code documents}, {@code dedupe},
 * {@code report} and what those use.
 */
@NullMarked
package dev.rabinkarp.cli.internal.repeats;

import org.jspecify.annotations.NullMarked;
