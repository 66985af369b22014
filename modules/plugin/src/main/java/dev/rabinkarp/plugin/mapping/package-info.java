/**
 * A field's parameters, and the Lucene fields that its values become. It uses the library, and no
 * other package of the plugins.
 */
package dev.rabinkarp.plugin.mapping;
