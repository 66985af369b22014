package dev.rabinkarp.search.internal;

import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** A scorer with the same constructor on every Lucene version. */
public abstract class PortableScorer extends Scorer {
  /** Creates a scorer for {@code weight}, which Lucene 10 no longer wants to know. */
  protected PortableScorer(Weight weight) {}
}
