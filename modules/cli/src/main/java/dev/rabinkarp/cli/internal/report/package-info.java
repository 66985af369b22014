/** Writes findings as text, JSON Lines or a web page. Uses {@code store} for names and cursors. */
@NullMarked
package dev.rabinkarp.cli.internal.report;

import org.jspecify.annotations.NullMarked;
