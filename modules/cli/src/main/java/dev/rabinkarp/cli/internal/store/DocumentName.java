package dev.rabinkarp.cli.internal.store;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.cli.internal.input.Format;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Where a document comes from. The natural order is that of the output.
 *
 * @param file its file
 * @param record its number in the file, from 1, or 0 if it is the whole file
 * @param firstLine the line of the file on which it starts
 * @param id its value in the field that {@code --id} names
 */
public record DocumentName(StoredFile file, long record, long firstLine, @Nullable String id)
    implements Comparable<DocumentName> {

  /** Returns the name of the file. */
  public String path() {
    return file.name();
  }

  /** Returns the id, or failing that the name of the file. */
  public String label() {
    return id == null ? path() : id;
  }

  /** Returns the line of the file that holds a line of the document. Both count from 1. */
  public long line(long lineInDocument) {
    return file.format() == Format.JSONL ? firstLine : firstLine + lineInDocument - 1;
  }

  /** Writes the fields {@code path}, and {@code record} and {@code id} where they apply. */
  public void writeTo(JsonGenerator json) throws IOException {
    json.writeStringField("path", path());
    if (record > 0) {
      json.writeNumberField("record", record);
    }
    if (id != null) {
      json.writeStringField("id", id);
    }
  }

  @Override
  public int compareTo(DocumentName other) {
    int order = file.compareTo(other.file);
    return order != 0 ? order : Long.compare(record, other.record);
  }
}
