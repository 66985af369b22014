package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Finds the values that pass a test which needs only their start. Each is one occurrence. */
public abstract class WholeValueVerifier extends Verifier {
  /** The bytes of a character that a cut can split. */
  private static final int OVERHANG = 4;

  private static final int WORK_PER_VALUE = 20;

  private final WorkMeter meter;
  private final ValueCursor values;
  private final boolean ignoreCase;
  private final int limit;
  private final FoldedText folded = new FoldedText();
  private final BytesRef foldedView = new BytesRef();

  /**
   * Creates a verifier whose test tells no value longer than {@code decisive} bytes from another.
   */
  protected WholeValueVerifier(int decisive, boolean ignoreCase, WorkMeter meter) {
    this.meter = meter;
    this.ignoreCase = ignoreCase;
    values = new ValueCursor(meter);
    limit = decisive * (ignoreCase ? FoldedText.MAX_SHRINKAGE : 1) + OVERHANG;
  }

  /**
   * Tests a value, folded if case is ignored. One that has more than the decisive bytes may be cut
   * off anywhere behind them.
   */
  protected abstract boolean accepts(BytesRef value);

  @Override
  public final int reset(SourceText text, int from, int to) {
    values.reset(text);
    return Candidates.END;
  }

  @Override
  public final boolean next() throws IOException {
    if (!exists()) {
      return false;
    }
    end = values.end();
    return true;
  }

  @Override
  public final boolean exists() throws IOException {
    while (values.next()) {
      start = values.start();
      BytesRef value = values.read(start, values.endUpTo(start + limit));
      meter.spend(WORK_PER_VALUE + (long) value.length);
      if (accepts(ignoreCase ? fold(value) : value)) {
        return true;
      }
    }
    return false;
  }

  private BytesRef fold(BytesRef value) {
    folded.fold(value.bytes, value.offset, value.offset + value.length);
    foldedView.bytes = folded.bytes;
    foldedView.length = folded.length;
    return foldedView;
  }
}
