package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What a command printed, and how it ended. */
public record Run(int status, String out, String err) {
  /** Runs the command line in this process. A collection stands for its elements. */
  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withInput(byte[] input, Object... args) {
    return run(new ByteArrayInputStream(input), false, args);
  }

  public static Run onTerminal(Object... args) {
    return run(InputStream.nullInputStream(), true, args);
  }

  static Run run(InputStream in, boolean terminal, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(in, out, err, terminal, terminal), words(args).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Prepares another process, in a UTF-8 locale. */
  static ProcessBuilder process(Path directory, Object... command) {
    ProcessBuilder process = new ProcessBuilder(words(command)).directory(directory.toFile());
    process
        .environment()
        .keySet()
        .removeIf(name -> name.matches(".*JAVA.*_OPT.*|GREP_.*|NO_COLOR"));
    process.environment().put("LC_ALL", "C.UTF-8");
    return process;
  }

  /** Runs another process to its end. */
  static Run external(ProcessBuilder builder) throws IOException, InterruptedException {
    Path err = Files.createTempFile("stderr", null);
    try {
      Process process = builder.redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  private static List<String> words(Object... args) {
    List<String> words = new ArrayList<>();
    for (Object arg : args) {
      if (arg instanceof Collection<?> several) {
        words.addAll(words(several.toArray()));
      } else {
        words.add(arg.toString());
      }
    }
    return words;
  }
}
