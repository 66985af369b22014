package dev.rabinkarp.plugin.highlight;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Cuts marked values into the fragments of a highlight. The components are the request's options.
 *
 * @param size characters in a fragment, which grows to hold a match whole; 0 for whole values
 * @param count the most fragments to return; 0 for every value with a match, whole
 * @param bestFirst whether fragments with more matched characters come first
 * @param noMatchSize characters to return from the start of a field without a match
 */
public record Fragmenter(
    String preTag,
    String postTag,
    UnaryOperator<String> encoder,
    int size,
    int count,
    boolean bestFirst,
    int noMatchSize) {

  private record Window(MarkedValue value, int start, int end, int marked) {}

  List<String> fragments(List<MarkedValue> values) {
    int limit = count <= 0 ? Integer.MAX_VALUE : count;
    List<Window> windows = new ArrayList<>();
    for (MarkedValue value : values) {
      cut(value, windows, bestFirst ? Integer.MAX_VALUE : limit);
    }
    if (windows.isEmpty()) {
      return opening(values);
    }
    if (bestFirst) {
      windows.sort(Comparator.comparingInt(Window::marked).reversed());
    }
    return windows.stream().limit(limit).map(this::format).toList();
  }

  /** Adds windows that do not overlap, each centred on the first match that it holds. */
  private void cut(MarkedValue value, List<Window> windows, int limit) {
    String text = value.text();
    BitSet marks = value.marks();
    int width = count <= 0 || size <= 0 ? text.length() : Math.min(size, text.length());
    int end = 0;
    for (int match = marks.nextSetBit(0);
        match >= 0 && windows.size() < limit;
        match = marks.nextSetBit(end)) {
      int matchEnd = marks.nextClearBit(match);
      int margin = Math.max(0, width - (matchEnd - match)) / 2;
      int start = Math.max(end, Math.min(match - margin, text.length() - width));
      end = Math.max(matchEnd, start + Math.min(width, text.length() - start));
      if (marks.get(end - 1)) {
        end = marks.nextClearBit(end);
      }
      start = wholeCharacter(text, start);
      end = wholeCharacter(text, end);
      windows.add(new Window(value, start, end, marks.get(start, end).cardinality()));
    }
  }

  private List<String> opening(List<MarkedValue> values) {
    if (noMatchSize > 0) {
      for (MarkedValue value : values) {
        String text = value.text();
        if (!text.isEmpty()) {
          int end = wholeCharacter(text, Math.min(noMatchSize, text.length()));
          return List.of(encoder.apply(text.substring(0, end)));
        }
      }
    }
    return List.of();
  }

  /** Moves an offset from inside a surrogate pair to after it. */
  private static int wholeCharacter(String text, int offset) {
    return offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
        ? offset + 1
        : offset;
  }

  private String format(Window window) {
    String text = window.value().text().substring(window.start(), window.end());
    BitSet marks = window.value().marks().get(window.start(), window.end());
    StringBuilder fragment = new StringBuilder();
    int done = 0;
    for (int match = marks.nextSetBit(0); match >= 0; match = marks.nextSetBit(done)) {
      fragment.append(encoder.apply(text.substring(done, match))).append(preTag);
      done = marks.nextClearBit(match);
      fragment.append(encoder.apply(text.substring(match, done))).append(postTag);
    }
    return fragment.append(encoder.apply(text.substring(done))).toString();
  }
}
