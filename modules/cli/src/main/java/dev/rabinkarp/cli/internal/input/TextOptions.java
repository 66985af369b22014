package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how bytes become text. */
public class TextOptions {
  /** A document is in memory several times over while it is indexed. */
  private static final int HEAP_PER_BYTE = 8;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files without a byte-order mark. Default: UTF-8, and windows-1252"
              + " where a file is not that.")
  @Nullable String encoding;

  @Option(
      names = "--max-size",
      paramLabel = "SIZE",
      description = "Skip documents of more than SIZE bytes, such as 500K or 20M.")
  @Nullable String maxSize;

  /** Creates the default options. */
  public TextOptions() {}

  /** Returns the whole text of one file, or of standard input for {@code -}. */
  public final String readText(String name, Terminal terminal) {
    return readText(name, terminal, charset(), limit());
  }

  static String readText(String name, Terminal terminal, @Nullable Charset charset, long limit) {
    try (InputStream in = open(InputFile.of(name, 0), terminal)) {
      Decoder decoder = new Decoder(in, charset);
      TextInput input = new TextInput(decoder, LineEnds.AS_THE_FILE_HAS_THEM, limit);
      String text = input.readAll();
      if (input.terminated()) {
        throw new CliException(name + ": binary: " + Source.HOLDS_NUL);
      } else if (input.tooLong()) {
        throw new CliException(name + ": too large: " + overLimit(limit));
      } else if (decoder.warning() != null) {
        terminal.warn(name + ": " + decoder.warning());
      }
      return text;
    } catch (IOException e) {
      throw new CliException(name + ": " + Failures.reason(e), e);
    }
  }

  /** Returns the text of a file of patterns, to which {@code --max-size} does not apply. */
  public final String readPatterns(String name, Terminal terminal) {
    return readText(name, terminal, charset(), capacity());
  }

  static InputStream open(InputFile file, Terminal terminal) throws IOException {
    Path path = file.path();
    return path == null ? new StandardInput(terminal.in()) : Files.newInputStream(path);
  }

  final @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new CliException(
          "--encoding " + encoding + " is unknown; try UTF-16LE, ISO-8859-2 or Shift_JIS", e);
    }
  }

  /** Returns the most bytes that a document may have. */
  final long limit() {
    if (maxSize == null) {
      return capacity();
    }
    return Math.min(Sizes.parse("--max-size", maxSize), capacity());
  }

  /** Returns the most bytes that a document can have in this process. */
  static long capacity() {
    return Math.min(RabinKarpField.MAX_LENGTH, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  static String overLimit(long limit) {
    String excess = "more than " + limit + " bytes";
    if (limit < capacity()) {
      return excess;
    }
    return excess
        + "; cut it into documents with --format lines"
        + (limit < RabinKarpField.MAX_LENGTH ? ", or raise -Xmx in JAVA_OPTS" : "");
  }
}
