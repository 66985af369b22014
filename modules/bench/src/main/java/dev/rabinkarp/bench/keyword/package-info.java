/** The keyword view beside a real keyword field, and beside the text without a view. */
@NullMarked
package dev.rabinkarp.bench.keyword;

import org.jspecify.annotations.NullMarked;
