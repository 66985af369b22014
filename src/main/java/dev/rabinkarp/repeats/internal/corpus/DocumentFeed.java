package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;

/** Documents in order, in parts that threads can read at the same time. */
public interface DocumentFeed {
  /** Takes the documents of one part. */
  interface Sink {
    /** Takes the document on which {@code text} stands. */
    void add(int id, SourceText text) throws IOException;
  }

  /** The id of every document of a feed whose documents are to be numbered from 0, in order. */
  int NEXT_ID = -1;

  /** Returns the number of units, such as documents or files, that parts are made of. */
  int units();

  /** Hands over the documents of the units from {@code from} up to {@code to}, in order. */
  void read(int from, int to, Sink sink, Worker worker) throws IOException;
}
