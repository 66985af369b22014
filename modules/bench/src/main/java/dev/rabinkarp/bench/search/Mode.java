package dev.rabinkarp.bench.search;

import static dev.rabinkarp.bench.search.Contender.FAST;
import static dev.rabinkarp.bench.search.Contender.PACKED;
import static dev.rabinkarp.bench.search.Contender.POSITIONS;
import static dev.rabinkarp.bench.search.Contender.TERMS;
import static dev.rabinkarp.bench.search.Contender.WILDCARD;

import java.util.EnumSet;
import java.util.Set;

/** What is asked of the contenders, and of which. */
enum Mode {
  COUNT("Count all matches, one segment"),
  TOP("Top 10, one segment"),
  SEGMENTS("Count all matches, before the forced merge"),
  CASE("Count all matches ignoring case, one segment");

  final String title;

  Mode(String title) {
    this.title = title;
  }

  Set<Contender> contenders() {
    return switch (this) {
      case COUNT -> EnumSet.allOf(Contender.class);
      case TOP -> EnumSet.of(PACKED, FAST, TERMS, WILDCARD, POSITIONS);
      case SEGMENTS -> EnumSet.of(PACKED, FAST, TERMS, POSITIONS);
      case CASE -> EnumSet.of(PACKED, FAST, TERMS);
    };
  }
}
