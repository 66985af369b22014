package dev.rabinkarp.cli.internal.report;

/**
 * A document that holds text of another.
 *
 * @param covered how many characters of the other lie in passages that this one holds
 */
public record Origin(NamedText text, int covered) {}
