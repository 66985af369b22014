/**
 * Rabin-Karp algorithms on strings, without Lucene.
 *
 * <p>{@link dev.rabinkarp.text.RabinKarp} finds patterns, repeats and shared passages:
 *
 * <pre>{@code
 * RabinKarp strings = new RabinKarp();
 * strings.findAll("aaaa", "aa");                            // [0,2), [1,3), [2,4)
 * strings.longestRepeat("banana");                          // "ana" at 1 and 3
 * strings.longestCommonSubstring("carpenter", "sharpener"); // "arpen" at 1 and 2
 * }</pre>
 *
 * <p>{@link dev.rabinkarp.text.RollingHash} is the hash behind it, and {@link
 * dev.rabinkarp.text.CollisionReport} shows how well a choice of its parameters does.
 *
 * <p>Lengths count code points. Offsets are UTF-16 and half-open, so they suit {@link
 * java.lang.String#substring(int, int)}. No result splits a surrogate pair; an unpaired surrogate
 * counts as a character of its own. Fingerprints only nominate and the text decides, so a weak hash
 * costs time and changes no answer.
 */
package dev.rabinkarp.text;
