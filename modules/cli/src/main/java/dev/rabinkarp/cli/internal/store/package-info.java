/**
 * The command line's index: what it stores, and the commands that write and inspect it. It uses
 * {@code input}.
 */
package dev.rabinkarp.cli.internal.store;
