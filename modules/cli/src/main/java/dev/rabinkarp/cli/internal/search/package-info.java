/** The {@code search} command, over files or an index. It uses {@code input} and {@code store}. */
package dev.rabinkarp.cli.internal.search;
