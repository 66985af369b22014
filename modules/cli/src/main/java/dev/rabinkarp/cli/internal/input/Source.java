package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.input.Skips.Reason;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file while it is read: its text, and where its documents and its faults go. */
final class Source {
  static final String HOLDS_NUL =
      "it holds a NUL (for text, give --encoding, such as UTF-16LE, or --format nul)";

  /** Past this many, the records that lack the field are counted but not named one by one. */
  private static final int NAMED_GAPS = 10;

  final TextInput input;
  private final String name;
  private final long limit;
  private final Skips skips;
  private final Entry.Sink sink;
  private long records;
  private long gaps;

  Source(String name, TextInput input, long limit, Skips skips, Entry.Sink sink) {
    this.name = name;
    this.input = input;
    this.limit = limit;
    this.skips = skips;
    this.sink = sink;
  }

  void document(String text, long line, @Nullable String id) {
    if (TextInput.exceeds(text, limit)) {
      tooLong(line);
      return;
    }
    sink.accept(new Entry(text, ++records, line, id == null || id.isEmpty() ? null : id));
  }

  void warn(long line, String message) {
    skips.warn(name + ":" + line, message);
  }

  void malformed(long line, String detail) {
    records++;
    skips.skip(name + ":" + line, Reason.MALFORMED, detail);
  }

  void tooLong(long line) {
    records++;
    tooLong(name + ":" + line, limit, skips);
  }

  static void tooLong(String place, long limit, Skips skips) {
    Reason reason = limit < TextOptions.capacity() ? Reason.OVER_MAX_SIZE : Reason.TOO_LARGE;
    skips.skip(place, reason, TextOptions.overLimit(limit));
  }

  void lacksField(long line, String field) {
    records++;
    if (++gaps <= NAMED_GAPS) {
      skips.skip(name + ":" + line, Reason.NO_FIELD, field);
      return;
    }
    skips.count(Reason.NO_FIELD);
    if (gaps == NAMED_GAPS + 1) {
      skips.warn(name + ":" + line, "this and further records without the field are only counted");
    }
  }

  /** Reports that nothing in the file has the name that {@code option} gives. */
  void lacksName(String option, String wanted, Collection<String> names) {
    List<String> shown =
        names.stream().limit(20).map(n -> n.length() > 40 ? n.substring(0, 40) : n).toList();
    skips.fail(
        name,
        "has no field \"" + wanted + "\"; give " + option + " one of: " + String.join(", ", shown));
  }
}
