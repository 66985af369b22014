package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.internal.Built;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.SuffixAutomaton;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * A text whose passages of k code points or more are looked for. What a search needs of it is built
 * when it is first needed, under that search's meter, and then serves all. Thread-safe.
 */
public final class GivenText implements Accountable {
  public static final int MAX_LENGTH = 10_000_000;

  public final String string;
  public final int k;

  /** In code points. */
  public final int length;

  // A cached query needs none of these, so nothing is reserved for them.
  private final Built<SharedText> encoded;
  private final Built<SuffixAutomaton> automaton;
  private final Built<SharedGrams> grams = new Built<>(0);

  public GivenText(String text, int k) {
    this(text, check(text).codePointCount(0, text.length()), k, new Built<>(0), new Built<>(0));
  }

  private GivenText(
      String string,
      int length,
      int k,
      Built<SharedText> encoded,
      Built<SuffixAutomaton> automaton) {
    this.string = string;
    this.length = length;
    this.k = k;
    this.encoded = encoded;
    this.automaton = automaton;
  }

  private static String check(String text) {
    if (Objects.requireNonNull(text, "text must not be null").length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text has "
              + text.length()
              + " chars, more than the limit of "
              + MAX_LENGTH
              + "; cut it into parts that overlap by the least length of a passage");
    }
    return text;
  }

  /** Returns the text with another k, sharing what does not depend on k. */
  public GivenText withK(int other) {
    return new GivenText(string, length, other, encoded, automaton);
  }

  SharedText encoded(WorkMeter meter) throws IOException {
    return encoded.get(meter, own -> new SharedText(string, length, own));
  }

  /** The text must have k code points or more. */
  SharedGrams grams(WorkMeter meter) throws IOException {
    return grams.get(meter, own -> new SharedGrams(encoded(own), k, own));
  }

  SuffixAutomaton automaton(WorkMeter meter) throws IOException {
    return automaton.get(meter, own -> encoded(own).automaton(own));
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(string)
        + encoded.ramBytesUsed()
        + grams.ramBytesUsed()
        + automaton.ramBytesUsed();
  }
}
