package dev.rabinkarp.repeats.internal.corpus;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Boilerplate as it was given, and known to be within the limit however it is read. */
public final class IgnoredTexts implements Serializable {
  public static final int MAX_LENGTH = 10_000_000;
  public static final IgnoredTexts NONE = new IgnoredTexts(List.of(), 1);

  private static final long serialVersionUID = 1;

  private final String[] texts;
  private final int minLength;

  /** The texts that are the one before them without its line end. They take no room. */
  private final BitSet prefixes = new BitSet();

  /**
   * Measures the texts, with one char between two, before it copies them.
   *
   * @param minLength the least length, in code points, of a part that is ignored too
   */
  public IgnoredTexts(Collection<String> texts, int minLength) {
    long length = -1;
    int index = 0;
    String counted = "";
    for (String text : texts) {
      if (counted.endsWith("\n") && text.length() == lineEnd(counted) && counted.startsWith(text)) {
        prefixes.set(index);
        counted = "";
      } else {
        length += text.length() + 1L;
        counted = text;
      }
      if (length > MAX_LENGTH) {
        throw tooLong();
      }
      index++;
    }
    this.texts = texts.toArray(String[]::new);
    this.minLength = minLength;
  }

  public static IllegalArgumentException tooLong() {
    return new IllegalArgumentException(
        "boilerplate may have at most " + MAX_LENGTH + " characters; ignore less");
  }

  /** Returns the text of each file, and after it that text without its last line end. */
  public static List<String> ofFiles(List<String> files) {
    List<String> texts = new ArrayList<>();
    for (String text : new LinkedHashSet<>(files)) {
      if (!text.isBlank()) {
        texts.add(text);
        if (text.endsWith("\n")) {
          texts.add(text.substring(0, lineEnd(text)));
        }
      }
    }
    return texts;
  }

  private static int lineEnd(String line) {
    return line.length() - (line.endsWith("\r\n") ? 2 : 1);
  }

  public List<String> texts() {
    return List.of(texts);
  }

  public int minLength() {
    return minLength;
  }

  /** Builds what finds the texts as they are read, or returns null if there are none. */
  public @Nullable Boilerplate prepare(Reading reading) {
    return texts.length == 0
        ? null
        : new Boilerplate(Stream.of(texts).map(reading::read).toList(), prefixes, minLength);
  }
}
