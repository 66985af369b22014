package dev.rabinkarp.cli.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.IOException;
import java.util.Comparator;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A text that places refer to: a file named on the command line, or a document of a corpus. */
public final class NamedText {
  /** Named files first, in the order given, and then documents by name. */
  public static final Comparator<NamedText> ORDER =
      Comparator.comparingInt((NamedText text) -> text.argument)
          .thenComparing(text -> text.name, Comparator.nullsFirst(Comparator.naturalOrder()));

  private static final int IN_CORPUS = Integer.MAX_VALUE;

  private final int argument;
  private final String path;
  private final @Nullable DocumentName name;
  private final IOSupplier<TextCursor> cursor;

  private NamedText(
      int argument, String path, @Nullable DocumentName name, IOSupplier<TextCursor> cursor) {
    this.argument = argument;
    this.path = path;
    this.name = name;
    this.cursor = cursor;
  }

  /** Returns the text of a command's first (1) or second (2) FILE. */
  public static NamedText ofFile(int argument, String path, String content) {
    TextCursor cursor = TextCursor.of(content);
    return new NamedText(argument, path, null, () -> cursor);
  }

  /** Returns a document of a corpus. */
  public static NamedText ofDocument(DocumentName name, IOSupplier<TextCursor> cursor) {
    return new NamedText(IN_CORPUS, name.path(), name, cursor);
  }

  TextCursor cursor() throws IOException {
    return cursor.get();
  }

  /** Returns 1 or 2 for a FILE, and 0 for a document of a corpus. */
  int argument() {
    return argument == IN_CORPUS ? 0 : argument;
  }

  /** Returns a name that tells it from the other documents of its file. */
  String label() {
    if (name == null || name.record() == 0) {
      return path;
    }
    return path + " (" + (name.id() == null ? "record " + name.record() : name.id()) + ")";
  }

  /** Returns {@code path:line:column}, and the id of a record that has one. */
  String locate(int offset) throws IOException {
    TextCursor at = cursor();
    at.moveTo(offset);
    String id = name == null || name.id() == null ? "" : " (" + name.id() + ")";
    return path + ":" + line(at) + ":" + at.column() + id;
  }

  long line(TextCursor at) {
    return name == null ? at.line() : name.line(at.line());
  }

  void writeName(JsonGenerator json) throws IOException {
    if (name == null) {
      json.writeNumberField("file", argument);
      json.writeStringField("path", path);
    } else {
      name.writeTo(json);
    }
  }
}
