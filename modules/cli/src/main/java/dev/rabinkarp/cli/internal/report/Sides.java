package dev.rabinkarp.cli.internal.report;

import java.util.List;

/**
 * Two texts to show next to each other.
 *
 * @param passages what they share, longest first, which links one side to the other
 */
public record Sides(Covered first, Covered second, List<Finding> passages) {}
