package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.decode.LineEnds;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a file is cut into documents. An index stores these names. */
public enum Format {
  /** The file is one document. */
  FILES(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each line is a document. */
  LINES(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each document ends with a NUL. A program wrote them, so they are taken exactly. */
  NUL(LineEnds.UNTOUCHED),
  /** Each line is a JSON object, one of whose fields is a document. */
  JSONL(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each row has a document in one of its columns. */
  CSV(LineEnds.ANY),
  /** Each line has a document in one of its columns, which tabs part. A quote is text. */
  TSV(LineEnds.AS_THE_FILE_HAS_THEM),
  /** Each sequence, without its line ends, is a document. */
  FASTA(LineEnds.ANY),
  /** The bases of each read are a document. */
  FASTQ(LineEnds.ANY);

  final LineEnds lineEnds;

  Format(LineEnds lineEnds) {
    this.lineEnds = lineEnds;
  }

  /** Returns the format that a file's name shows, under any suffix of compression, or null. */
  public static @Nullable Format bySuffix(String name) {
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "gz", "bgz", "zst", "zstd", "xz", "bz2" -> bySuffix(name.substring(0, dot));
      case "jsonl", "ndjson" -> JSONL;
      case "csv" -> CSV;
      case "tsv" -> TSV;
      case "fa", "fasta", "fas", "fsa", "fna", "ffn", "faa", "frn", "mfa" -> FASTA;
      case "fq", "fastq" -> FASTQ;
      default -> null;
    };
  }

  /** Returns whether {@code --field} and {@code --id} apply. */
  public boolean hasFields() {
    return this == JSONL || this == CSV || this == TSV;
  }

  /** Returns whether a document is a sequence of bases or amino acids. */
  public boolean isSequence() {
    return this == FASTA || this == FASTQ;
  }

  /** Returns the value of {@code --format}. */
  public String option() {
    return name().toLowerCase(Locale.ROOT);
  }
}
