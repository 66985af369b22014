package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.match.LinePatterns;

/**
 * Which lines a search selects, and what it prints of them.
 *
 * @param patterns what a line must match, unless {@code invert} is set
 * @param maxCount how many lines to select in a file at most
 * @param context whether groups of lines are parted by {@code --}, even without lines around them
 * @param before how many lines to print before a selected one
 * @param after how many lines to print after it
 * @param numbers whether the printer needs line numbers
 */
record Selection(
    LinePatterns patterns,
    boolean invert,
    Mode mode,
    long maxCount,
    boolean context,
    int before,
    int after,
    boolean numbers) {
  /** What is printed. */
  enum Mode {
    LINES,
    COUNTS,
    NAMES_WITH,
    NAMES_WITHOUT,
    NOTHING
  }

  /** Returns whether a file is printed even if it has no selected line. */
  boolean printsEveryFile() {
    return mode == Mode.COUNTS || mode == Mode.NAMES_WITHOUT;
  }
}
