package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.shared.GivenText;
import dev.rabinkarp.repeats.internal.shared.Strategy;

/** Makes shared-passage queries that ask the fingerprints even where a scan is cheaper. */
public final class Probing {
  private Probing() {}

  public static SharedPassageQuery query(String field, String text, int k) {
    return new SharedPassageQuery(field, new GivenText(text, k), Strategy.PROBE, null);
  }
}
