package dev.rabinkarp.cli.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.IOException;
import java.util.Comparator;
import org.apache.lucene.util.IOSupplier;

/** A text that places refer to: a document of a FILE on the command line, or of a corpus. */
public final class NamedText {
  /** The documents of FILEs first, in the order given, and then those of the corpus; by name. */
  public static final Comparator<NamedText> ORDER =
      Comparator.comparingInt(
              (NamedText text) -> text.argument == 0 ? Integer.MAX_VALUE : text.argument)
          .thenComparing(text -> text.name);

  private final int argument;
  private final DocumentName name;
  private final IOSupplier<TextCursor> cursor;

  /** Creates a document of a command's first (1) or second (2) FILE, or of its corpus (0). */
  public NamedText(int argument, DocumentName name, IOSupplier<TextCursor> cursor) {
    this.argument = argument;
    this.name = name;
    this.cursor = cursor;
  }

  TextCursor cursor() throws IOException {
    return cursor.get();
  }

  /** Returns 1 or 2 for a FILE, and 0 for a document of a corpus. */
  int argument() {
    return argument;
  }

  /** Returns a name that tells it from the other documents of its file. */
  String label() {
    if (name.record() == 0) {
      return name.path();
    }
    return name.path() + " (" + (name.id() == null ? "record " + name.record() : name.id()) + ")";
  }

  /** Returns {@code path:line:column}, and the id of a record that has one. */
  String locate(int offset) throws IOException {
    TextCursor at = cursor();
    at.moveTo(offset);
    String id = name.id() == null ? "" : " (" + name.id() + ")";
    return name.path() + ":" + line(at) + ":" + at.column() + id;
  }

  long line(TextCursor at) {
    return name.line(at.line());
  }

  void writeName(JsonGenerator json) throws IOException {
    if (argument > 0) {
      json.writeNumberField("file", argument);
    }
    name.writeTo(json);
  }
}
