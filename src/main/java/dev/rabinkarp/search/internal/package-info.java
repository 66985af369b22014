/** Query machinery shared among the packages of this library. Not for users. */
@NullMarked
package dev.rabinkarp.search.internal;

import org.jspecify.annotations.NullMarked;
