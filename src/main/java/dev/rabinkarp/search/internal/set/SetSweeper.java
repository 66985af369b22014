package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.index.internal.layout.Sweeper;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.FoldedText;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Finds the strings of a set, none of them empty, in documents that lie end to end. */
final class SetSweeper implements Sweeper {
  private final LiteralSet set;
  private final SetFinder finder;
  private final FoldedText folded = new FoldedText();

  SetSweeper(SetPattern pattern, LiteralSet set, WorkMeter meter) {
    this.set = set;
    finder = new SetFinder(pattern, set, meter);
  }

  @Override
  public int maxLength() {
    return set.maxLength;
  }

  @Override
  public void sweep(BytesRef stretch, Hits hits) throws IOException {
    int base = stretch.offset;
    if (set.ignoreCase) {
      folded.fold(stretch.bytes, base, base + stretch.length);
      finder.find(
          folded.bytes,
          0,
          folded.length,
          (id, start) -> {
            int end = folded.toOriginal(start + set.keys[id].length);
            return folded.fromOriginal(hits.add(folded.toOriginal(start), end));
          });
    } else {
      finder.find(
          stretch.bytes,
          base,
          base + stretch.length,
          (id, start) -> base + hits.add(start - base, start - base + set.keys[id].length));
    }
  }
}
