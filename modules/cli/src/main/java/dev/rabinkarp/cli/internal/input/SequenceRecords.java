package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.input.Source.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads FASTA and FASTQ. After a malformed record it goes on at the next sound one. */
final class SequenceRecords {
  private final Source source;

  /** Whether the lines since the last sound record have been reported. */
  private boolean lost;

  SequenceRecords(Source source) {
    this.source = source;
  }

  /** Returns whether a text starts as a file of {@code format} does. */
  static boolean startsLike(Format format, String head) {
    String start = head.stripLeading();
    return format == Format.FASTQ
        ? start.startsWith("@")
        : start.startsWith(">") || (start.startsWith(";") && start.contains("\n>"));
  }

  void readFasta() throws IOException {
    for (Line line; (line = next()) != null; ) {
      if (line.text().startsWith(">")) {
        readSequence(line);
      } else if (line.tooLong() || !(line.text().isBlank() || line.text().startsWith(";"))) {
        lose(line, "a FASTA record starts with a line such as >name");
      }
    }
  }

  private void readSequence(Line header) throws IOException {
    StringBuilder bases = new StringBuilder();
    boolean tooLong = false;
    long last = header.number();
    for (Line line; (line = next()) != null; last = line.number()) {
      if (line.text().startsWith(">")) {
        source.unread(List.of(line));
        break;
      } else if (!tooLong && !line.text().startsWith(";")) {
        bases.append(withoutSpace(line.text()));
        tooLong = line.tooLong() || bases.length() > source.limit();
      }
    }
    if (tooLong) {
      source.tooLong(header.number());
    } else {
      document(header, bases, last);
    }
  }

  void readFastq() throws IOException {
    for (Line line; (line = next()) != null; ) {
      if (line.text().startsWith("@")) {
        readRead(line);
      } else if (line.tooLong() || !line.text().isBlank()) {
        lose(line, "a FASTQ record starts with a line such as @name");
      }
    }
  }

  /** Bases and qualities may be wrapped, and qualities may start with @, so length ends them. */
  private void readRead(Line header) throws IOException {
    StringBuilder bases = new StringBuilder();
    Line line;
    int lines = 0;
    for (; (line = next()) != null && !line.text().startsWith("+"); lines++) {
      if (line.text().startsWith("@")) {
        source.unread(List.of(line));
        line = null;
        break;
      } else if (line.tooLong() || bases.length() > source.input.limit()) {
        lost = true;
        source.tooLong(header.number());
        return;
      }
      bases.append(withoutSpace(line.text()));
    }
    if (line == null) {
      lose(header, "the line with + is missing after the bases");
      return;
    }
    // On one line of bases follows one of qualities, so that a short one takes no other with it.
    List<Line> qualities = new ArrayList<>();
    long last = line.number();
    long length = 0;
    while ((lines == 1 ? qualities.isEmpty() : length < bases.length())
        && (line = next()) != null) {
      qualities.add(line);
      length += line.text().strip().length();
      last = line.number();
    }
    if (length == bases.length()) {
      lost = false;
      document(header, bases, last);
    } else {
      lose(header, bases.length() + " bases have " + length + " qualities");
      source.unread(qualities);
    }
  }

  /** Files that were joined end to end have a byte-order mark on the first line of each. */
  private @Nullable Line next() {
    Line line = source.next();
    return line != null && line.text().startsWith("\uFEFF")
        ? new Line(line.text().substring(1), line.number(), false)
        : line;
  }

  private void document(Line header, StringBuilder bases, long last) throws IOException {
    if (bases.indexOf(">") >= 0) {
      source.warn(
          header.number(),
          "has > among its bases; if that starts a header, put a line end before it");
    }
    String name = header.text().substring(1).strip();
    source.document(bases.toString(), header.number(), name, header.number(), last);
  }

  private void lose(Line line, String detail) {
    if (!lost) {
      source.malformed(line.number(), detail);
    }
    lost = true;
  }

  private static String withoutSpace(String line) {
    return line.replace(" ", "").replace("\t", "");
  }
}
