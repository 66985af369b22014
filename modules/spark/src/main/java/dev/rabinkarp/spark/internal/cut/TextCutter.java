package dev.rabinkarp.spark.internal.cut;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.mark.CutEdges;
import dev.rabinkarp.spark.internal.block.ChangedInput;
import dev.rabinkarp.spark.internal.block.MarkedText;
import dev.rabinkarp.spark.internal.block.Utf8Steps;
import dev.rabinkarp.text.internal.Utf8;
import java.io.Serializable;
import java.util.Arrays;

/** Applies a {@link CutRule} to one document at a time. */
public record TextCutter(boolean keepsFirst, CutEdges edges, int minLeft, boolean ignoresSpace)
    implements Serializable {
  /** Returns the cutter for a rule. */
  public static TextCutter of(CutRule rule, boolean ignoresSpace) {
    CutEdges edges =
        switch (rule.snap()) {
          case CHARACTERS -> CutEdges.ANYWHERE;
          case WORDS -> CutEdges.WORDS;
          case LINES -> CutEdges.LINES;
        };
    return new TextCutter(rule.keep() == CutRule.Keep.FIRST, edges, rule.minLeft(), ignoresSpace);
  }

  /** Returns a document's cuts, and counts them. */
  public TextCuts cut(byte[] text, MarkedText marked, CutTally tally) {
    ChangedInput.unless(ChangedInput.checksum(text) == marked.checksum());
    int[] covered = locate(text, marked.repeated());
    int[] cuts = snap(text, keepsFirst ? locate(text, marked.later()) : covered);
    int characters = Utf8Steps.count(text, 0, text.length);
    int removed = characters(text, cuts);
    boolean dropped = removed > 0 && characters - removed < minLeft;
    tally.documents++;
    tally.bytes += text.length;
    tally.characters += characters;
    tally.covered += characters(text, covered);
    tally.changed += removed > 0 ? 1 : 0;
    tally.removed += removed;
    tally.dropped += dropped ? 1 : 0;
    tally.droppedCharacters += dropped ? characters - removed : 0;
    return new TextCuts(marked.checksum(), cuts, dropped);
  }

  /** Turns rising indexes in the text as it is read into offsets in the original. */
  private int[] locate(byte[] text, int[] indexes) {
    int[] offsets = new int[indexes.length];
    for (int i = 0, at = 0, index = 0; i < indexes.length; index = indexes[i++]) {
      int count = indexes[i] - index;
      at = ignoresSpace ? skipIgnoringSpace(text, at, count) : Utf8Steps.skip(text, at, count);
      offsets[i] = at;
    }
    return offsets;
  }

  private static int skipIgnoringSpace(byte[] text, int from, int count) {
    int at = from;
    for (int i = 0; i < count; i++) {
      boolean space = Reading.isSpace(after(text, at));
      do {
        at += Utf8.width(text[at]);
      } while (space && Reading.isSpace(after(text, at)));
    }
    return at;
  }

  private int[] snap(byte[] text, int[] ranges) {
    int[] cuts = new int[ranges.length];
    int size = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      int start = ranges[i];
      int end = ranges[i + 1];
      while (start < end && !edges.mayStart(before(text, start))) {
        start += Utf8.width(text[start]);
      }
      while (start < end && !edges.mayEnd(before(text, end), after(text, end))) {
        end = Utf8Steps.start(text, end - 1);
      }
      if (start < end) {
        cuts[size++] = start;
        cuts[size++] = end;
      }
    }
    return Arrays.copyOf(cuts, size);
  }

  private static int before(byte[] text, int at) {
    return at == 0 ? DecodedText.BOUNDARY : Utf8.decode(text, Utf8Steps.start(text, at - 1));
  }

  private static int after(byte[] text, int at) {
    return at == text.length ? DecodedText.BOUNDARY : Utf8.decode(text, at);
  }

  private static int characters(byte[] text, int[] ranges) {
    int count = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      count += Utf8Steps.count(text, ranges[i], ranges[i + 1]);
    }
    return count;
  }
}
