/**
 * What every command uses: the terminal, failures and output. It uses no other package of the
 * command line.
 */
package dev.rabinkarp.cli.internal;
