/** Marks what a query matched, and cuts fragments. It uses the library and {@code query}. */
package dev.rabinkarp.plugin.highlight;
