package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Contents;
import dev.rabinkarp.cli.internal.decode.Decoder;
import dev.rabinkarp.cli.internal.decode.TextInput;
import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how bytes become text. */
public class TextOptions {
  /** A document is in memory several times over while it is indexed. */
  private static final int HEAP_PER_BYTE = 8;

  private static final long CAPACITY =
      Math.min(RabinKarpField.MAX_LENGTH, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files without a byte-order mark. Default: UTF-8, and windows-1252"
              + " where a file is not that.")
  @Nullable String encoding;

  @Option(
      names = {"-a", "--text"},
      description = "Read binary files too, as if they were text.")
  boolean anyBytes;

  @Option(
      names = "--max-size",
      paramLabel = "SIZE",
      description = "Skip documents of more than SIZE bytes, such as 500K or 20M.")
  @Nullable String maxSize;

  /** Creates the default options. */
  public TextOptions() {}

  /** Returns the whole text of one file, or of standard input for {@code -}. */
  public final String readText(String name, Terminal terminal) {
    return readText(name, terminal, Math.min(maxSize(), capacity()));
  }

  /** Returns the text of a file of patterns, to which {@code --max-size} does not apply. */
  public final String readPatterns(String name, Terminal terminal) {
    return readText(name, terminal, capacity());
  }

  private String readText(String name, Terminal terminal, long limit) {
    try (Contents contents = InputFile.of(name, 0).open(terminal)) {
      Decoder decoder = new Decoder(contents, charset(), Format.FILES.lineEnds);
      String binary = whyBinary(decoder, Format.FILES);
      if (binary != null) {
        throw new CliException(name + ": binary: " + binary);
      }
      String text = new TextInput(decoder, limit, false).readAll();
      IOException failure = contents.failure();
      if (text == null) {
        throw new CliException(name + ": too large: " + overLimit(limit, true));
      } else if (failure != null) {
        throw failure;
      } else if (decoder.warning() != null) {
        terminal.warn(name + ": " + decoder.warning());
      }
      return text;
    } catch (IOException e) {
      throw new CliException(name + ": " + Failures.reason(e), e);
    }
  }

  final @Nullable String whyBinary(Decoder decoder, Format format) {
    return anyBytes ? null : decoder.whyBinary(format == Format.NUL);
  }

  final @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new CliException(
          "--encoding " + encoding + " is unknown; try UTF-16LE, ISO-8859-2 or Shift_JIS", e);
    }
  }

  /** Returns the most bytes that the user allows a document. */
  final long maxSize() {
    return maxSize == null ? Long.MAX_VALUE : Sizes.parse("--max-size", maxSize);
  }

  /** Returns the most bytes that a document can have in this process. */
  public static long capacity() {
    return CAPACITY;
  }

  static String overLimit(long limit, boolean wholeFile) {
    StringJoiner remedies = new StringJoiner(", or ", "; ", "").setEmptyValue("");
    if (limit >= capacity() && wholeFile) {
      remedies.add("cut it into documents with --format lines");
    }
    if (limit >= capacity() && limit < RabinKarpField.MAX_LENGTH) {
      remedies.add("raise -Xmx in JAVA_OPTS");
    }
    return "more than " + limit + " bytes" + remedies;
  }
}
