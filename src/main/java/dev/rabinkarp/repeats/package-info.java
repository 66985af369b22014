/**
 * Finds and removes repeated text, in an index or in any other documents, exactly and in bounded
 * memory.
 *
 * <p>{@link dev.rabinkarp.repeats.Repeats} answers these questions:
 *
 * <ul>
 *   <li>The <b>coverage</b> at k is the set of characters that lie in a string of k code points
 *       which occurs twice or more.
 *   <li>A <b>passage</b> is a repeated string of k code points or more, with all of its places. One
 *       whose places all lie inside places of longer passages is left out, so the passages cover
 *       exactly the coverage.
 *   <li>The <b>longest repeat</b> is the longest passage at any k.
 *   <li>The most <b>frequent k-grams</b> come with their counts.
 *   <li>A <b>deduplication</b> says what to cut, so that repeats stay once or not at all.
 *   <li><b>Pairs</b> and <b>sources</b> say which documents share text with which.
 * </ul>
 *
 * <p>Occurrences may overlap, but never run from one value into the next. Fingerprints only bring
 * candidates together: whatever is reported has been compared with the text.
 */
@NullMarked
package dev.rabinkarp.repeats;

import org.jspecify.annotations.NullMarked;
