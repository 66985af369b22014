package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import dev.rabinkarp.cli.internal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The documents that some bytes give as standard input, and what the user is told of them. */
record Reading(List<Entry> entries, String messages, boolean failed) {
  static InputOptions options(String... arguments) {
    InputOptions options = new InputOptions();
    new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
    return options;
  }

  static Reading of(byte[] bytes, InputOptions options) throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(bytes), OutputStream.nullOutputStream(), err, false, false);
    List<Entry> entries = new ArrayList<>();
    Skips skips = new Skips(terminal);
    new DocumentReader(options, terminal, skips, null)
        .withExtents()
        .read(InputFile.of(InputFile.STANDARD_INPUT, 0), entries::add);
    String messages = err.toString(UTF_8);
    assertEquals(
        "messages that name no file",
        List.of(),
        messages.lines().filter(line -> !line.startsWith("rabinkarp: (standard input)")).toList());
    return new Reading(entries, messages, terminal.failed());
  }

  /** Returns the input as text that is taken neither for binary nor for a byte-order mark. */
  static String text(byte[] input) {
    return new String(input, UTF_8)
        .replace('\0', '0')
        .replace("\033$", "$")
        .replaceFirst("^\uFEFF", "?");
  }

  List<String> texts() {
    return entries.stream().map(Entry::text).toList();
  }

  boolean names(long line) {
    return messages.contains("(standard input):" + line + ": ");
  }
}
