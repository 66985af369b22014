/**
 * The documents that a report is about, numbered in order and named: those of an index, or of files
 * that are read once into temporary ones. Uses {@code input}, {@code store} and {@code report}.
 */
@NullMarked
package dev.rabinkarp.cli.internal.documents;

import org.jspecify.annotations.NullMarked;
