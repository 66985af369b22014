/** Shared passages beside rolling-hash scans, and common substrings beside a suffix array. */
@NullMarked
package dev.rabinkarp.bench.passages;

import org.jspecify.annotations.NullMarked;
