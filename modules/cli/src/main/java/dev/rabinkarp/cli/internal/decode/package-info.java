/**
 * From a file's bytes to its text in UTF-8: compression, office documents, encodings and line ends.
 * It knows nothing of options, records or the terminal.
 */
package dev.rabinkarp.cli.internal.decode;
