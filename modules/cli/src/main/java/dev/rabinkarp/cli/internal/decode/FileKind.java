package dev.rabinkarp.cli.internal.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files that are not read, with what to do about each. */
enum FileKind {
  PDF(0, "%PDF-", "a PDF file; pdftotext FILE OUT.txt gives its text"),
  PARQUET(
      0,
      "PAR1",
      "a Parquet file; duckdb -c \"COPY (FROM 'FILE') TO 'OUT.jsonl' (FORMAT json)\" gives its"
          + " rows, for --format jsonl"),
  ARROW(0, "ARROW1", "an Arrow file; export it as JSON Lines, for --format jsonl"),
  AVRO(0, "Obj\001", "an Avro file; export it as JSON Lines, for --format jsonl"),
  SQLITE(0, "SQLite format 3\0", "an SQLite database; sqlite3 FILE .dump gives its text"),
  BAM(0, "BAM\001", "a BAM file; samtools fastq FILE gives its reads, for --format fastq"),
  OLD_OFFICE(
      0,
      "\320\317\021\340\241\261\032\341",
      "an old or encrypted Office file; save it as .docx or .csv, without a password"),
  ZIP(0, "PK\003\004", "a zip archive; unpack it with unzip FILE"),
  TAR(257, "ustar", "a tar archive; unpack it with tar -xf FILE"),
  SEVEN_ZIP(0, "7z\274\257'\034", "a 7z archive; unpack it with 7z x FILE"),
  RAR(0, "Rar!\032\007", "a RAR archive; unpack it with unrar x FILE"),
  LZ4(0, "\004\"M\030", "an lz4 file; unpack it with lz4 -d FILE"),
  COMPRESS(0, "\037\235", "a .Z file; unpack it with gzip -d FILE"),
  PNG(0, "\211PNG", "a PNG image"),
  JPEG(0, "\377\330\377", "a JPEG image"),
  GIF(0, "GIF8", "a GIF image"),
  ELF(0, "\177ELF", "a program or object file; -a reads it all the same"),
  SPREADSHEET(0, "", "a spreadsheet; save it as CSV, for --format csv"),
  PRESENTATION(0, "", "a presentation; export it as PDF, of which pdftotext gives the text");

  private static final List<FileKind> ALL = List.of(values());

  private final int offset;
  private final String mark;
  final String advice;

  FileKind(int offset, String mark, String advice) {
    this.offset = offset;
    this.mark = mark;
    this.advice = advice;
  }

  /** Returns the kind whose mark {@code head} has. Those without one are kinds of zip archive. */
  static @Nullable FileKind of(Chunks head) {
    for (FileKind kind : ALL) {
      if (!kind.mark.isEmpty()
          && Bytes.startsWith(head.bytes, kind.offset, head.length, kind.mark)) {
        return kind;
      }
    }
    return null;
  }
}
