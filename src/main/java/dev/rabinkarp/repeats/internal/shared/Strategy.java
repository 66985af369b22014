package dev.rabinkarp.repeats.internal.shared;

/** How to find candidates. Tests force the probes, which tiny segments would never choose. */
public enum Strategy {
  CHEAPEST,
  PROBE,
  SCAN
}
