/** Ways to find a literal in a block of text, measured with JMH. */
@NullMarked
package dev.rabinkarp.bench.verifier;

import org.jspecify.annotations.NullMarked;
