/**
 * Lists and sorters of longs that move to scratch files when they outgrow their memory. Uses
 * Lucene's store classes, and nothing of this library.
 */
@NullMarked
package dev.rabinkarp.repeats.internal.spill;

import org.jspecify.annotations.NullMarked;
