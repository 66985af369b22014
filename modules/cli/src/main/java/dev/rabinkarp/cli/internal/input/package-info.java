/**
 * From PATHs to documents: which files are read, how they are cut into records, and what the user
 * is told of the rest. It uses {@code decode}, and knows of no index.
 */
package dev.rabinkarp.cli.internal.input;
