/**
 * Finds grep's patterns in lines of UTF-8: literals with the library's finders, and extended
 * regular expressions with a lazy DFA. It knows nothing of files, indexes or output.
 */
package dev.rabinkarp.cli.internal.match;
