/**
 * The keyword view: a field that shows whole values as terms and as sorted doc values, answered
 * from the text of a sibling field and the order of its values. Search engines need it, because
 * many of their features read a field without asking its type. {@link
 * dev.rabinkarp.index.internal.keyword.KeywordView} is the place to start. May use {@code order},
 * {@code source}, {@code values} and the package above this one.
 */
@NullMarked
package dev.rabinkarp.index.internal.keyword;

import org.jspecify.annotations.NullMarked;
