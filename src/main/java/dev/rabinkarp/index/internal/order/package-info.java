/**
 * The order of a text's values: how it is sorted and stored, and how it makes terms and sorted doc
 * values of the text. Knows no layout of the text, and no codec.
 */
@NullMarked
package dev.rabinkarp.index.internal.order;

import org.jspecify.annotations.NullMarked;
