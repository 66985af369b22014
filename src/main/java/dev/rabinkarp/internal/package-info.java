/**
 * What every layer shares: the meter through which long work can be stopped, and the holder of what
 * a query builds once. Uses nothing else of this library.
 */
@NullMarked
package dev.rabinkarp.internal;

import org.jspecify.annotations.NullMarked;
