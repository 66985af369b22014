package dev.rabinkarp.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;

/** The file that {@code --html} names, and the page around a report's data. */
final class HtmlPage {
  private static final String OPENING =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="generator" content="rabinkarp">
      """;
  private static final byte[] ESCAPED_LESS_THAN = "\\u003c".getBytes(UTF_8);

  private final String name;
  private final Terminal terminal;

  /** Checks the target now, so that a mistake shows before the work is done. */
  HtmlPage(String name, Terminal terminal) throws IOException {
    this.name = name;
    this.terminal = terminal;
    if (name.equals("-")) {
      return;
    }
    Path file = Path.of(name).toAbsolutePath();
    if (Files.isDirectory(file)) {
      throw new CliException("--html " + name + " is a folder; name a file");
    } else if (!Files.isDirectory(file.resolveSibling(""))) {
      throw new CliException("--html " + name + ": no such folder; create it first");
    } else if (Files.isRegularFile(file) && !isEmptyOrReport(file)) {
      // One forgotten argument would otherwise destroy an input.
      throw new CliException(
          "--html " + name + " exists and is not a report; remove it or name another file");
    }
  }

  private static boolean isEmptyOrReport(Path file) throws IOException {
    byte[] opening = OPENING.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(opening.length);
      return start.length == 0 || Arrays.equals(start, opening);
    }
  }

  /** Writes the page around {@code data}, which is JSON Lines in UTF-8. */
  void write(byte[] data) throws IOException {
    String style = resource("report.css");
    String script =
        resource("text.js")
            + resource("passages.js")
            + resource("sides.js")
            + resource("pairs.js")
            + resource("report.js");
    String policy = "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script);
    String head =
        OPENING
            + ("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n")
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>rabinkarp</title>\n"
            + ("<style>" + style + "</style>\n")
            + "<main><noscript>This report needs JavaScript. It loads nothing from elsewhere.</noscript></main>\n"
            + "<script id=\"data\" type=\"application/jsonl\">";
    WholeFile.Content page =
        out -> {
          out.write(head.getBytes(UTF_8));
          // JSON has this character only inside strings, and without it nothing can end the
          // element.
          int from = 0;
          for (int i = 0; i < data.length; i++) {
            if (data[i] == '<') {
              out.write(data, from, i - from);
              out.write(ESCAPED_LESS_THAN);
              from = i + 1;
            }
          }
          out.write(data, from, data.length - from);
          out.write(("</script>\n<script>" + script + "</script>\n</html>\n").getBytes(UTF_8));
        };
    if (name.equals("-")) {
      page.writeTo(terminal.out());
    } else {
      WholeFile.write(Path.of(name), page);
    }
  }

  /** A browser hashes what it has parsed, in which every line ends with a line feed. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String source) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
