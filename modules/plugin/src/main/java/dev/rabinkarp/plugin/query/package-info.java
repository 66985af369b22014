/** From requests to Lucene queries. It uses the library and {@code mapping}. */
package dev.rabinkarp.plugin.query;
