package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.repeats.DocumentCuts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the bases of a FASTA or FASTQ record, and the qualities with them, and wraps them anew. */
final class SequenceEditor implements RecordEditor {
  private final boolean hasQualities;

  SequenceEditor(Format format) {
    this.hasQualities = format == Format.FASTQ;
  }

  @Override
  public @Nullable List<Edit> cut(String raw, String text, DocumentCuts cuts) {
    Block bases = new Block();
    Block qualities = new Block();
    Block current = bases;
    int headerEnd = endOfLine(raw, 0);
    String lineEnd = raw.substring(headerEnd, nextLine(raw, headerEnd));
    for (int start = nextLine(raw, headerEnd), end;
        start < raw.length();
        start = nextLine(raw, end)) {
      end = endOfLine(raw, start);
      String line = raw.substring(start, end);
      if (hasQualities && current == bases && line.startsWith("+")) {
        current = qualities;
      } else if (!hasQualities && line.startsWith(";")) {
        bases.addComment(line);
      } else {
        current.add(
            current == bases ? line.replace(" ", "").replace("\t", "") : line.strip(), start, end);
      }
    }
    if (!text.contentEquals(bases.letters)
        || (hasQualities && qualities.letters.length() != text.length())) {
      return null;
    }
    return hasQualities
        ? List.of(bases.cut(cuts, lineEnd), qualities.cut(cuts, lineEnd))
        : List.of(bases.cut(cuts, lineEnd));
  }

  private static int endOfLine(String raw, int start) {
    int end = start;
    while (end < raw.length() && raw.charAt(end) != '\n' && raw.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static int nextLine(String raw, int end) {
    return Math.min(raw.length(), end + (raw.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The lines of the bases, or of the qualities. */
  private static final class Block {
    final StringBuilder letters = new StringBuilder();

    /** The comments between the lines, which move before them. */
    private final List<String> comments = new ArrayList<>();

    private int commentsInside;
    private int start;
    private int end;
    private int width;

    void add(String line, int lineStart, int lineEnd) {
      if (!line.isEmpty()) {
        start = width == 0 ? lineStart : start;
        end = lineEnd;
        width = Math.max(width, line.length());
        letters.append(line);
        commentsInside = comments.size();
      }
    }

    void addComment(String line) {
      if (width > 0) {
        comments.add(line);
      }
    }

    Edit cut(DocumentCuts cuts, String lineEnd) {
      StringBuilder lines = new StringBuilder();
      comments.subList(0, commentsInside).forEach(comment -> lines.append(comment).append(lineEnd));
      String left = cuts.apply(letters);
      for (int at = 0, to; at < left.length(); at = to) {
        to = Math.min(left.length(), at + width);
        to += Character.isHighSurrogate(left.charAt(to - 1)) && to < left.length() ? 1 : 0;
        lines.append(at == 0 ? "" : lineEnd).append(left, at, to);
      }
      return new Edit(start, end, lines.toString());
    }
  }
}
