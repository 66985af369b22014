/**
 * From what must occur to candidates. Knows no pattern kind, and sees an index only as a {@code
 * Layout}.
 */
@NullMarked
package dev.rabinkarp.search.internal.plan;

import org.jspecify.annotations.NullMarked;
