package dev.rabinkarp.search.internal.wildcard;

import static dev.rabinkarp.search.internal.wildcard.StretchFinder.NOWHERE;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralVerifier;
import dev.rabinkarp.search.internal.pattern.TextWindow;
import dev.rabinkarp.search.internal.pattern.ValueCursor;
import dev.rabinkarp.search.internal.pattern.Verifier;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Matches values against a wildcard pattern. The first stretch must start a value and the last must
 * end it; those between go to their earliest places, which loses no match and needs no
 * backtracking.
 *
 * <p>An occurrence is one such placement, and its literal pieces are what is marked. A pattern with
 * a star at both ends can occur again in the rest of the same value.
 */
final class WildcardVerifier extends Verifier {
  private final TextWindow window;
  private final ValueCursor values;
  private final StretchFinder[] finders;
  private final StretchFinder head;
  private final StretchFinder tail;
  private final List<LiteralVerifier> pieces = new ArrayList<>();
  private final boolean recurs;

  /** Where the last occurrence ended, if its value may have another. */
  private int resume;

  /** Set once some stretch is known to be absent from the rest of the text. */
  private boolean exhausted;

  private int marked;

  WildcardVerifier(List<Stretch> stretches, WorkMeter meter) {
    window = new TextWindow(meter);
    values = new ValueCursor(meter);
    finders = new StretchFinder[stretches.size()];
    for (int i = 0; i < finders.length; i++) {
      finders[i] = new StretchFinder(stretches.get(i), window, meter);
      pieces.addAll(Arrays.asList(finders[i].verifiers));
    }
    head = finders[0];
    tail = finders[finders.length - 1];
    recurs = head.stretch.codePoints == 0 && tail.stretch.codePoints == 0 && !pieces.isEmpty();
  }

  @Override
  public int reset(SourceText text, int from, int to) {
    window.reset(text);
    values.reset(text);
    for (StretchFinder finder : finders) {
      finder.reset(text);
    }
    resume = NOWHERE;
    exhausted = false;
    marked = pieces.size();
    return Candidates.END;
  }

  @Override
  public boolean next() throws IOException {
    int found = resume == NOWHERE ? NOWHERE : place(resume);
    while (found == NOWHERE && !exhausted && values.next()) {
      found = place(values.start());
    }
    resume = recurs ? found : NOWHERE;
    return found != NOWHERE;
  }

  @Override
  public boolean nextMark() throws IOException {
    if (marked == pieces.size()) {
      if (pieces.isEmpty() || !next()) {
        return false;
      }
      marked = 0;
    }
    start = pieces.get(marked).start;
    end = pieces.get(marked++).end;
    return true;
  }

  /** Places all stretches in the current value; returns the end of the last that is not empty. */
  private int place(int from) throws IOException {
    // A value too short for the head is turned down without reading the head's length of text.
    int at = isInValue(from + head.stretch.codePoints) ? head.matchAt(from) : NOWHERE;
    for (int i = 1; i < finders.length - 1 && isInValue(at); i++) {
      at = finders[i].find(at);
      exhausted = at == NOWHERE;
    }
    if (!isInValue(at)) {
      return NOWHERE;
    }
    if (finders.length == 1) {
      return isInValue(at + 1) ? NOWHERE : at;
    }
    return tail.stretch.codePoints == 0 ? at : placeTail(at);
  }

  private int placeTail(int earliest) throws IOException {
    int at = values.end();
    for (int left = tail.stretch.codePoints; left > 0; left--) {
      if (at <= earliest) {
        return NOWHERE;
      }
      at = window.before(at);
    }
    return tail.matchAt(at);
  }

  private boolean isInValue(int offset) throws IOException {
    return offset != NOWHERE && values.endUpTo(offset) == offset;
  }
}
