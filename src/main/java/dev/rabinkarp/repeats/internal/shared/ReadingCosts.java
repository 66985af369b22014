package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.layout.TextShape;

/** Estimates, in nanoseconds, what verifying takes in some text at one k. */
record ReadingCosts(TextShape text, int k) {
  private static final double DOC_VALUE = 100;
  private static final double STORED_DOCUMENT = 10_000;
  private static final double STORED_BYTE = 3;

  /** Returns the cost of reaching a document and verifying some of its bytes. */
  double toVerify(double bytes) {
    return bytes * SharedGrams.nanosPerByte(k)
        + (text.inDocValues() ? DOC_VALUE : STORED_DOCUMENT + bytes * STORED_BYTE);
  }

  double perDocument() {
    return toVerify((double) text.meanLength());
  }
}
