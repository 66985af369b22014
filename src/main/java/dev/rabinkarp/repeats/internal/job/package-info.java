/**
 * The threads, memory, progress and cancellation of one question, and the shuffle between its
 * parallel steps. Uses {@code spill}.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.job;

import org.jspecify.annotations.NullMarked;
