package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.decode.TextInput;
import dev.rabinkarp.cli.internal.input.Skips.Reason;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/** One file while it is read: its lines, and where its documents and its faults go. */
final class Source {
  /** Past this many, the records that lack the field are counted but not named one by one. */
  private static final int NAMED_GAPS = 10;

  /** A line without its end. One that is {@code tooLong} has no text. */
  record Line(String text, long number, boolean tooLong) {}

  final TextInput input;
  private final String name;
  private final long limit;
  private final Skips skips;
  private final Entry.Sink sink;
  private final Deque<Line> unread = new ArrayDeque<>();
  private FileLayout layout;
  private boolean begun;
  private boolean failed;
  private long records;
  private long gaps;

  Source(
      String name, TextInput input, FileLayout layout, long limit, Skips skips, Entry.Sink sink) {
    this.name = name;
    this.input = input;
    this.layout = layout;
    this.limit = limit;
    this.skips = skips;
    this.sink = sink;
  }

  /** Returns the next line, or null at the end. */
  @Nullable Line next() {
    if (!unread.isEmpty()) {
      return unread.pop();
    }
    long number = input.line();
    String text = input.readUntil('\n');
    return text == null ? null : new Line(text, number, input.tooLong());
  }

  /** Puts the lines that were last read back, to be read again. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      unread.push(lines.get(i));
    }
  }

  /** Returns the most bytes that a document may have. */
  long limit() {
    return limit;
  }

  /** Returns whether there was an error. */
  boolean failed() {
    return failed;
  }

  void describe(FileLayout.Table table) {
    layout = layout.with(table);
  }

  void begin() throws IOException {
    if (!begun) {
      begun = true;
      sink.begin(layout);
    }
  }

  /** Hands on a document whose record takes the pieces from {@code first} to {@code last}. */
  void document(String text, long line, @Nullable String id, long first, long last)
      throws IOException {
    if (exceeds(text, limit)) {
      tooLong(line);
      return;
    }
    begin();
    String label = id == null || id.isEmpty() ? null : id;
    sink.accept(
        new Entry(text, ++records, line, label, input.startOf(first), input.startOf(last + 1)));
    if (!sink.wantsMore()) {
      input.stop();
      unread.clear();
    } else if (input.isPaused()) {
      sink.pause();
    }
  }

  void warn(long line, String message) {
    skips.warn(name + ":" + line, message);
  }

  void malformed(long line, String detail) {
    records++;
    failed = true;
    skips.skip(name, line, Reason.MALFORMED, detail);
  }

  /** Reports a record, or for line 0 the whole file, as over the limit. */
  void tooLong(long line) {
    records++;
    boolean asked = limit < TextOptions.capacity();
    failed |= !asked;
    Reason reason = asked ? Reason.OVER_MAX_SIZE : Reason.TOO_LARGE;
    skips.skip(name, line, reason, TextOptions.overLimit(limit, line == 0));
  }

  void lacksField(long line, String field) {
    records++;
    if (++gaps <= NAMED_GAPS) {
      skips.skip(name, line, Reason.NO_FIELD, field);
      return;
    }
    skips.count(Reason.NO_FIELD);
    if (gaps == NAMED_GAPS + 1) {
      warn(line, "this and further records without the field are only counted");
    }
  }

  /** Reports that nothing in the file has the name that {@code option} gives. */
  void lacksName(String option, String wanted, Collection<String> names) {
    List<String> shown =
        names.stream().limit(20).map(n -> n.length() > 40 ? n.substring(0, 40) : n).toList();
    failed = true;
    skips.lacksName(
        name,
        "has no field \"" + wanted + "\"; give " + option + " one of: " + String.join(", ", shown));
  }

  private static boolean exceeds(String text, long bytes) {
    // A char takes at most three bytes, so most texts need no counting.
    return 3L * text.length() > bytes
        && UnicodeUtil.calcUTF16toUTF8Length(text, 0, text.length()) > bytes;
  }

  static int countNewlines(String text) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    return count;
  }
}
