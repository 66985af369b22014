package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.decode.Compression;
import dev.rabinkarp.cli.internal.decode.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one file is read.
 *
 * @param format how it is cut into documents
 * @param compression how it is compressed
 * @param office whether it is a .docx or .odt, whose bytes are not those of its text
 * @param encoding how its bytes stand for characters
 * @param table where its documents are, if it is CSV or TSV and has the field
 */
public record FileLayout(
    Format format,
    Compression compression,
    boolean office,
    Encoding encoding,
    @Nullable Table table) {
  /**
   * The shape of a table.
   *
   * @param delimiter what separates its cells
   * @param header the names of its columns. Under a single one, a delimiter is text
   * @param column the one that holds the documents, from 0
   * @param spaced whether spaces around a cell are not part of it
   * @param headerEnd where the header ends, as an {@link Entry#end} does
   */
  public record Table(
      char delimiter, List<String> header, int column, boolean spaced, long headerEnd) {}

  FileLayout with(Table shape) {
    return new FileLayout(format, compression, office, encoding, shape);
  }
}
