package dev.rabinkarp.cli.internal.match;

/** Where a match must start and end. */
public enum Bounds {
  /** Anywhere. */
  NONE,
  /** Neither after nor before a letter, digit or underscore: {@code -w}. */
  WORD,
  /** At the ends of its line: {@code -x}. */
  LINE
}
