package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralVerifier;
import dev.rabinkarp.search.internal.pattern.TextWindow;
import dev.rabinkarp.search.internal.pattern.ValueCursor;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.regexp.RegexpPattern.Locator;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Matches values against a regular expression. The occurrences in a matching value are the matches
 * of the core, leftmost and longest, without overlap. Where those are all empty, or cannot be
 * located, the value has one occurrence all the same.
 */
final class RegexpVerifier extends Verifier {
  /** How many times a value may be read in vain for longer matches, before the shortest will do. */
  private static final int MAX_READ_AHEAD = 8;

  private final RegexpPattern pattern;
  private final TextWindow window;
  private final ValueCursor values;
  private final WorkMeter meter;
  private final @Nullable LiteralVerifier leadFinder;

  /** Where occurrences start, counted from the start of the current value. */
  private final BitSet starts = new BitSet();

  /** Given while the current value may have further occurrences. */
  private @Nullable Dfa core;

  private @Nullable Locator locator;
  private long readAheadLeft;

  /** Where {@code leadFinder} stands. */
  private int leadPlace;

  RegexpVerifier(RegexpPattern pattern, WorkMeter meter) {
    this.pattern = pattern;
    this.meter = meter;
    window = new TextWindow(meter);
    values = new ValueCursor(meter);
    leadFinder = pattern.lead == null ? null : new LiteralVerifier(pattern.lead, meter);
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    window.reset(text);
    values.reset(text);
    core = null;
    if (leadFinder != null) {
      leadFinder.reset(text, 0, Candidates.END);
      leadPlace = -1;
    }
    return Candidates.END;
  }

  @Override
  public boolean exists() throws IOException {
    while (values.next()) {
      if (leadFinder != null && !skipToLead(leadFinder)) {
        return false;
      }
      if (valueMatches(Math.max(leadPlace, values.start()))) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next value that has the lead, before which the matcher would only idle. */
  private boolean skipToLead(LiteralVerifier finder) throws IOException {
    while (leadPlace < values.start()) {
      if (!finder.next()) {
        return false;
      }
      leadPlace = finder.start;
    }
    boolean more = true;
    while (more && values.endUpTo(leadPlace) < leadPlace) {
      more = values.next();
    }
    return more;
  }

  private boolean valueMatches(int from) throws IOException {
    Dfa dfa = pattern.matcher;
    int enough = pattern.openEnd ? dfa.firstAccepting : Integer.MAX_VALUE;
    int state = dfa.initial;
    int at = from;
    while (at < window.length && state != Dfa.DEAD && state < enough) {
      window.cover(at);
      byte[] bytes = window.bytes;
      int index = at + window.shift;
      int limit = window.to + window.shift;
      while (index < limit && state != Dfa.DEAD && state < enough) {
        byte lead = bytes[index];
        if (lead >= 0) {
          state = dfa.step(state, lead);
          index++;
        } else if (lead == SourceText.SEPARATOR) {
          values.passTo(index - window.shift, true);
          return dfa.accepts(state);
        } else {
          state = dfa.step(state, Utf8.decode(bytes, index));
          index += Utf8.width(lead);
        }
      }
      at = index - window.shift;
    }
    values.passTo(at, false);
    return dfa.accepts(state);
  }

  @Override
  public boolean next() throws IOException {
    if (core != null && nextInValue(core, end)) {
      return true;
    }
    core = null;
    if (!exists()) {
      return false;
    }
    start = values.start();
    end = values.end();
    readAheadLeft = MAX_READ_AHEAD * (end - start + 64L);
    if (pattern.openStart && locator == null) {
      locator = pattern.locator(meter);
    }
    if (locator != null) {
      findStarts(locator.starts());
      core = locator.core();
      if (!nextInValue(core, start)) {
        start = end;
      }
    } else if (pattern.openEnd && !pattern.openStart) {
      end = endOfMatch(pattern.matcher, start);
    }
    return true;
  }

  private void findStarts(Dfa backwards) throws IOException {
    starts.clear();
    int state = backwards.initial;
    for (int at = values.end(); at > values.start() && state != Dfa.DEAD; ) {
      at = Math.max(values.start(), window.before(at));
      state = backwards.step(state, window.codePointAt(at));
      if (backwards.accepts(state)) {
        starts.set(at - values.start());
      }
    }
  }

  /** Moves to the first occurrence from {@code from} on that is not empty, if there is one. */
  private boolean nextInValue(Dfa dfa, int from) throws IOException {
    int base = values.start();
    for (int bit = starts.nextSetBit(from - base); bit >= 0; bit = starts.nextSetBit(bit + 1)) {
      int matchEnd = pattern.openEnd ? endOfMatch(dfa, base + bit) : values.end();
      if (matchEnd > base + bit) {
        start = base + bit;
        end = matchEnd;
        return true;
      }
    }
    return false;
  }

  /** Returns the end of the longest match from {@code from} on, where one is known to start. */
  private int endOfMatch(Dfa dfa, int from) throws IOException {
    int valueEnd = values.end();
    int state = dfa.initial;
    int best = from;
    int at = from;
    while (at < valueEnd && state != Dfa.DEAD && (readAheadLeft > 0 || !dfa.accepts(state))) {
      int codePoint = window.codePointAt(at);
      state = dfa.step(state, codePoint);
      at += Utf8.encodedLength(codePoint);
      best = dfa.accepts(state) ? at : best;
    }
    readAheadLeft -= at - best;
    meter.spend(at - from);
    return best;
  }
}
