/** What the benchmarks share. Each subpackage is one benchmark, which {@code bin/bench} runs. */
@NullMarked
package dev.rabinkarp.bench;

import org.jspecify.annotations.NullMarked;
