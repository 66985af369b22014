/** The command line. Its options and output are in {@code docs/command-line.md}. */
package dev.rabinkarp.cli;
