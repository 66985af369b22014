package dev.rabinkarp.search.internal.set;

import static dev.rabinkarp.search.internal.set.LiteralSet.NONE;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.FoldedText;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.ValueCursor;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.wildcard.WildcardPattern;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/** Finds the values that equal a string of a set. */
final class ValueSetVerifier extends Verifier {
  private static final int WORK_PER_LOOK_UP = 200;

  private final LiteralSet set;
  private final WorkMeter meter;
  private final ValueCursor values;
  private final FoldedText folded = new FoldedText();
  private int current = NONE;

  ValueSetVerifier(LiteralSet set, WorkMeter meter) {
    this.set = set;
    this.meter = meter;
    values = new ValueCursor(meter);
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    values.reset(text);
    current = NONE;
    return Candidates.END;
  }

  @Override
  public boolean next() throws IOException {
    if (current > 0 && set.ignoreCase && Arrays.equals(set.keys[current], set.keys[current - 1])) {
      current--;
      return true;
    }
    current = NONE;
    while (current == NONE && values.next()) {
      start = values.start();
      end = values.endUpTo(start + set.maxLength + 1);
      if (end - start <= set.maxLength) {
        current = lookUp(values.read(start, end));
      }
    }
    return current != NONE;
  }

  private int lookUp(BytesRef value) throws IOException {
    meter.spend(WORK_PER_LOOK_UP);
    if (!set.ignoreCase) {
      return set.find(value.bytes, value.offset, value.offset + value.length);
    }
    folded.fold(value.bytes, value.offset, value.offset + value.length);
    return set.find(folded.bytes, 0, folded.length);
  }

  @Override
  public TextPattern member() {
    TextPattern member = WildcardPattern.equalTo(set.literal(current));
    return set.ignoreCase ? member.ignoringCase() : member;
  }
}
