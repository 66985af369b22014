package dev.rabinkarp.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A command's standard streams. All that it writes is UTF-8, whatever the locale. */
public final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";

  private static final int FILE_TYPE = 0170000;
  private static final int CHARACTER_DEVICE = 0020000;

  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final SkipList skipped = new SkipList();
  private boolean isSystem;
  private boolean statusShown;
  private volatile boolean failed;

  /** Creates a terminal over the given streams. */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new Output(out);
    this.err = new PrintStream(err, false, UTF_8);
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  /** Returns the streams of this process. */
  public static Terminal system() {
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            isTerminal("1"),
            isTerminal("2"));
    terminal.isSystem = true;
    return terminal;
  }

  /** Java cannot ask about one stream alone, so the launcher tells us, or failing that Linux. */
  private static boolean isTerminal(String descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    String terminals = System.getProperty("rabinkarp.terminals");
    if (terminals != null) {
      return terminals.contains(descriptor);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd", descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Returns {@code text} with its control characters escaped, so that it stays one inert line. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        result.append("\\n");
      } else if (Character.isISOControl(c) && c != '\t') {
        result.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** Returns standard input. */
  public InputStream in() {
    return in;
  }

  /** Returns whether standard input is a pipe or a file, not a terminal or another device. */
  public boolean inIsPiped() throws IOException {
    if (!isSystem) {
      return in.available() > 0;
    }
    try {
      int mode = (Integer) Files.getAttribute(Path.of("/dev/stdin"), "unix:mode");
      return (mode & FILE_TYPE) != CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException e) {
      return in.available() > 0;
    }
  }

  /** Returns the key of the regular file that standard output goes to, if it is known to. */
  public @Nullable Object outFile() {
    try {
      BasicFileAttributes target =
          Files.readAttributes(Path.of("/dev/stdout"), BasicFileAttributes.class);
      return isSystem && target.isRegularFile() ? target.fileKey() : null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Returns standard output, buffered, for one thread. Closing it does nothing. */
  public OutputStream out() {
    return out;
  }

  /** Writes {@code text} to standard output. */
  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  /** Returns whether a person reads standard output. */
  public boolean outIsTerminal() {
    return outIsTerminal;
  }

  /** Returns whether to colour standard output unasked. */
  public boolean colours() {
    String noColour = System.getenv("NO_COLOR");
    return outIsTerminal && (noColour == null || noColour.isEmpty());
  }

  /** Writes one line to standard error. */
  public synchronized void note(String line) {
    status("");
    err.print(printable(line) + "\n");
  }

  /** Tells the user of something that does not change the exit status. */
  public void warn(String message) {
    note("rabinkarp: " + message);
  }

  /** Tells the user of an error. The command may go on, but will exit with status 2. */
  public void fail(String message) {
    failed = true;
    warn(message);
  }

  /** Makes the command exit with status 2, without a message. */
  public void markFailed() {
    failed = true;
  }

  /** Lets the errors so far leave the exit status alone. */
  public void forgiveFailures() {
    failed = false;
  }

  /** Returns what the command has left out so far. */
  public SkipList skipped() {
    return skipped;
  }

  /** Returns whether there was an error. */
  public boolean failed() {
    return failed;
  }

  /** Starts a progress bar, which shows only when a person reads standard error. */
  public ProgressBar progress(String label, long total) {
    return new ProgressBar(this, label, total);
  }

  boolean outIsClosed() {
    return out.readerHasLeft();
  }

  /** Replaces the transient last line of standard error. */
  synchronized void status(String line) {
    if (errIsTerminal && (statusShown || !line.isEmpty())) {
      err.print(ERASE_LINE + line);
      statusShown = !line.isEmpty();
    }
  }
}
