/**
 * The parts of the shared-passage query: probes that nominate blocks of a segment, and a verifier
 * that compares them with the given text. Uses the internals of {@code index}, {@code search} and
 * {@code text}, and no other package of {@code repeats}.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.shared;

import org.jspecify.annotations.NullMarked;
