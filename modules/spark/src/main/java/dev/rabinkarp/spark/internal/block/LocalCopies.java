package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.count.Scope;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes out the spans whose whole text an earlier span of their block has. So a licence, or a run
 * of one letter, leaves each block about once, however often it occurs.
 *
 * <p>The earlier span stays, and proves to every other occurrence all that the copy would have.
 * Where a repeat needs two documents that takes two spans, so the first copy in a second document
 * stays too.
 */
final class LocalCopies {
  private final int k;
  private final Scope scope;
  private final KeyedBlock block;
  private final byte[] text;

  LocalCopies(SearchSpec spec, KeyedBlock block) {
    this.k = spec.k();
    this.scope = spec.scope();
    this.block = block;
    this.text = block.source.text();
  }

  /** Returns the sorted spans that are no copies, and notes in the block how to mark the others. */
  SpanList without(SpanList spans) {
    SpanList kept = new SpanList(spans.size());
    for (int from = 0, to; from < spans.size(); from = to) {
      to = spans.endOfKey(from);
      if (to - from == 1) {
        kept.add(spans.key(from), spans.span(from));
        continue;
      }
      Map<SpanText, SpanText> originals = new HashMap<>();
      for (int i = from; i < to; i++) {
        SpanText span = new SpanText(spans.start(i), spans.grams(i));
        SpanText original = originals.putIfAbsent(span, span);
        if (original == null || !settle(original, span)) {
          kept.add(spans.key(i), spans.span(i));
        }
      }
    }
    return kept;
  }

  /** Returns whether the copy's marks can be had without sending it anywhere. */
  private boolean settle(SpanText original, SpanText copy) {
    return switch (scope) {
      case ANYWHERE -> markIfApart(original, copy);
      case WITHIN_DOCUMENTS ->
          original.document() == copy.document() && markIfApart(original, copy);
      case BETWEEN_CORPORA -> block.source.reference() || echo(original, copy);
      case ACROSS_DOCUMENTS -> {
        if (original.second != null) {
          yield echo(original.second, copy);
        } else if (original.document() == copy.document()) {
          yield echo(original, copy);
        }
        original.second = copy;
        yield false;
      }
    };
  }

  private boolean markIfApart(SpanText original, SpanText copy) {
    if (original.end > copy.start) {
      return false;
    }
    int bytes = copy.startBytes();
    block.repeated.set(original.start, original.start + bytes);
    block.repeated.set(copy.start, copy.start + bytes);
    block.later.set(copy.start, copy.start + bytes);
    return true;
  }

  private boolean echo(SpanText original, SpanText copy) {
    block.echoes.append(original.start);
    block.echoes.append(copy.start);
    block.echoes.append(copy.startBytes());
    return true;
  }

  /** The text of a span's k-grams. */
  private final class SpanText {
    final int start;
    final int end;
    private final int grams;

    /** The first copy in another document. */
    @Nullable SpanText second;

    SpanText(int start, int grams) {
      this.start = start;
      this.end = Utf8Steps.skip(text, start, grams + k - 1);
      this.grams = grams;
    }

    int startBytes() {
      return Utf8Steps.skip(text, start, grams) - start;
    }

    int document() {
      return block.source.documentAt(start);
    }

    @Override
    public int hashCode() {
      return ChangedInput.checksum(text, start, end);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof SpanText span
          && Arrays.equals(text, start, end, text, span.start, span.end);
    }
  }
}
