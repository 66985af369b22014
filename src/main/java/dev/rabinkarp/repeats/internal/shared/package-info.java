/**
 * The parts of the shared-passage query: pieces of the given text, whose places in a layout
 * nominate blocks, and a verifier that compares those with the text. Uses the internals of {@code
 * index}, {@code search} and {@code text}, and no other package of {@code repeats}.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.shared;

import org.jspecify.annotations.NullMarked;
