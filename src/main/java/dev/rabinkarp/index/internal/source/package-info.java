/**
 * A field's text as bytes, wherever it is kept. Knows no fingerprints, and may use {@code
 * text.internal}.
 */
@NullMarked
package dev.rabinkarp.index.internal.source;

import org.jspecify.annotations.NullMarked;
