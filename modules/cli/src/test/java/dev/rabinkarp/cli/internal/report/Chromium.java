package dev.rabinkarp.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a script against a page in headless Chromium. */
final class Chromium {
  /** The page's own policy forbids foreign scripts, so ours reaches in from around a frame. */
  private static final String DRIVER =
      """
      <!DOCTYPE html><meta charset="utf-8"><iframe src="PAGE" width="1200" height="900"></iframe>
      <script>
      onload = () => {
        const page = frames[0].document;
        const all = (selector) => [...page.querySelectorAll(selector)];
        const said = [];
        const say = (...values) => said.push(...values);
        const read = (selector) => say(all(selector).map((node) => node.textContent).join('|'));
        try { SCRIPT } catch (e) { say(e.stack); }
        document.title = said.map(encodeURIComponent).join(',');
      };
      </script>
      """;

  private final Path program;

  /** Finds Chromium, or skips the test. In continuous integration its absence is a failure. */
  Chromium() {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .flatMap(
                folder ->
                    Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
            .filter(Files::isExecutable)
            .findFirst();
    String message = "the HTML report is tested in Chromium; put chromium on the PATH";
    assertFalse(message, found.isEmpty() && "true".equals(System.getenv("CI")));
    assumeTrue(message, found.isPresent());
    program = found.orElseThrow();
  }

  /** Returns what {@code script} has passed to {@code say}, and the texts it has {@code read}. */
  List<String> run(Path page, String script) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(page.getParent(), "chromium");
    Path driver =
        Files.writeString(
            folder.resolve("driver.html"),
            DRIVER.replace("SCRIPT", script).replace("PAGE", page.toUri().toString()));
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                driver.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue("Chromium did not finish", process.waitFor(2, TimeUnit.MINUTES));
    } finally {
      process.destroy();
    }
    Matcher title = Pattern.compile("<title>(.*)</title>").matcher(Files.readString(out));
    assertTrue(Files.readString(err), title.find());
    return Stream.of(title.group(1).split(",", -1))
        .map(value -> URLDecoder.decode(value, UTF_8))
        .toList();
  }
}
