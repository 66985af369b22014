package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.Scheme;

/** The documents of a segment, deleted ones included, that bear the same marker. */
public record Population(Marker marker, int docCount) {
  /** Returns the scheme that these documents were fingerprinted with. */
  public Scheme scheme() {
    return marker.scheme();
  }
}
