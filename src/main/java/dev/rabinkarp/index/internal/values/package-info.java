/** The files of the doc-values format. May use {@code source} and {@code packed}. */
@NullMarked
package dev.rabinkarp.index.internal.values;

import org.jspecify.annotations.NullMarked;
