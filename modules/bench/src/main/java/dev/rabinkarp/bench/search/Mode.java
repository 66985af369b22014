package dev.rabinkarp.bench.search;

import java.util.EnumSet;
import java.util.Set;

/** What is asked of the contenders, and of which. */
enum Mode {
  COUNT("Count all matches, one segment"),
  TOP("Top 10, one segment"),
  SEGMENTS("Count all matches, ten segments"),
  CASE("Count all matches ignoring case, one segment");

  final String title;

  Mode(String title) {
    this.title = title;
  }

  Set<Contender> contenders() {
    return switch (this) {
      case COUNT -> EnumSet.allOf(Contender.class);
      case TOP, SEGMENTS -> EnumSet.of(Contender.OURS, Contender.POSITIONS, Contender.RAREST);
      case CASE -> EnumSet.of(Contender.OURS);
    };
  }
}
