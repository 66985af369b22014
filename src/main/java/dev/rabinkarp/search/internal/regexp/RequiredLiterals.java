package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.search.internal.plan.Requirement;
import dev.rabinkarp.search.internal.regexp.Regexp.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the strings that a {@link Regexp} matches.
 *
 * @param strings a short list that includes all of them, or null if there is none
 * @param requirement what each of them contains
 */
record RequiredLiterals(@Nullable List<String> strings, Requirement requirement) {
  private static final int MAX_STRINGS = 8;
  private static final int MAX_CLASS_SIZE = 4;

  /** Repeats are written out up to this many chars. */
  private static final int MAX_REPEATED_LENGTH = 64;

  private static final RequiredLiterals UNKNOWN = new RequiredLiterals(null, Requirement.NONE);
  private static final List<String> EMPTY_STRING = List.of("");

  static RequiredLiterals of(Regexp regexp) {
    if (regexp instanceof Regexp.Text text) {
      return oneOf(List.of(text.text()));
    } else if (regexp instanceof Regexp.Chars chars) {
      return ofRanges(chars.ranges());
    } else if (regexp instanceof Regexp.Sequence sequence) {
      return ofSequence(ofAll(sequence.parts()));
    } else if (regexp instanceof Regexp.Union union) {
      return ofUnion(ofAll(union.parts()));
    } else if (regexp instanceof Regexp.Optional optional) {
      return ofUnion(List.of(of(optional.part()), oneOf(EMPTY_STRING)));
    } else if (regexp instanceof Regexp.Intersection intersection) {
      return new RequiredLiterals(null, Requirement.all(requirements(ofAll(intersection.parts()))));
    } else if (regexp instanceof Regexp.Repeat repeat && repeat.min() > 0) {
      return ofRepeat(of(repeat.part()), repeat.min(), repeat.max());
    }
    return UNKNOWN;
  }

  private static List<RequiredLiterals> ofAll(List<Regexp> parts) {
    List<RequiredLiterals> known = new ArrayList<>();
    for (Regexp part : parts) {
      known.add(of(part));
    }
    return known;
  }

  private static List<Requirement> requirements(List<RequiredLiterals> parts) {
    return parts.stream().map(RequiredLiterals::requirement).toList();
  }

  private static RequiredLiterals oneOf(List<String> strings) {
    return new RequiredLiterals(
        strings, Requirement.any(strings.stream().map(Requirement::contains).toList()));
  }

  private static RequiredLiterals ofRanges(List<Range> ranges) {
    List<String> strings = new ArrayList<>();
    for (Range range : ranges) {
      for (int codePoint = range.first(); codePoint <= range.last(); codePoint++) {
        if (strings.size() == MAX_CLASS_SIZE) {
          return UNKNOWN;
        }
        strings.add(Character.toString(codePoint));
      }
    }
    return strings.isEmpty() ? UNKNOWN : oneOf(strings);
  }

  private static RequiredLiterals ofUnion(List<RequiredLiterals> parts) {
    List<String> strings = new ArrayList<>();
    for (RequiredLiterals part : parts) {
      if (part.strings == null || strings.size() + part.strings.size() > MAX_STRINGS) {
        return new RequiredLiterals(null, Requirement.any(requirements(parts)));
      }
      strings.addAll(part.strings);
    }
    return oneOf(strings);
  }

  private static RequiredLiterals ofRepeat(RequiredLiterals part, int min, int max) {
    int longest =
        part.strings == null
            ? MAX_REPEATED_LENGTH
            : part.strings.stream().mapToInt(String::length).max().orElse(0);
    int copies = Math.max(1, Math.min(min, MAX_REPEATED_LENGTH / Math.max(1, longest)));
    List<RequiredLiterals> parts = new ArrayList<>(Collections.nCopies(copies, part));
    if (copies != max) {
      parts.add(UNKNOWN);
    }
    return ofSequence(parts);
  }

  /** Joins neighbours into longer strings for as long as their combinations stay few. */
  private static RequiredLiterals ofSequence(List<RequiredLiterals> parts) {
    List<Requirement> required = new ArrayList<>();
    List<String> run = EMPTY_STRING;
    for (RequiredLiterals part : parts) {
      if (part.strings == null || run.size() * part.strings.size() > MAX_STRINGS) {
        required.add(oneOf(run).requirement);
        run = EMPTY_STRING;
      }
      if (part.strings == null) {
        required.add(part.requirement);
      } else {
        run = product(run, part.strings);
      }
    }
    if (required.isEmpty()) {
      return oneOf(run);
    }
    required.add(oneOf(run).requirement);
    return new RequiredLiterals(null, Requirement.all(required));
  }

  private static List<String> product(List<String> heads, List<String> tails) {
    return heads.stream().flatMap(head -> tails.stream().map(tail -> head + tail)).toList();
  }
}
