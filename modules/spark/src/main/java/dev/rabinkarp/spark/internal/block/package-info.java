/**
 * The search for repeats, as steps that exchange {@linkplain
 * dev.rabinkarp.spark.internal.block.Letter letters}. None of them needs Spark.
 *
 * <ol>
 *   <li>Each partition's text is split into blocks, and each block is cut into spans with keys.
 *       Spans that are copies within their block go no further.
 *   <li>A census of the keys tells each block which of its spans are alone, shared or hot. Hot
 *       spans are cut again, by longer anchors, for another census.
 *   <li>The text of the shared spans meets by key, and the library compares it.
 *   <li>Marks on the repeated k-grams go home to the blocks, and become ranges of documents.
 * </ol>
 */
@NullMarked
package dev.rabinkarp.spark.internal.block;

import org.jspecify.annotations.NullMarked;
