package dev.rabinkarp.cli.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.apache.lucene.index.CorruptIndexException;

/** Turns exceptions into messages. */
public final class Failures {
  /** The exit status of a command that failed, wholly or in part. */
  public static final int STATUS = 2;

  private Failures() {}

  /** Tells the user why a command ended, and returns its exit status. */
  public static int report(Throwable failure, Terminal terminal) {
    if (terminal.outIsClosed()) {
      return terminal.failed() ? STATUS : 0;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        terminal.fail("out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
        return STATUS;
      }
    }
    Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
    if (cause instanceof CorruptIndexException e) {
      terminal.fail(
          "the index is damaged (" + e.getOriginalMessage() + "); delete it and index again");
    } else if (cause instanceof FileSystemException e && e.getFile() != null) {
      terminal.fail(e.getFile() + ": " + reason(e));
    } else if (cause instanceof IOException e) {
      terminal.fail(reason(e));
    } else if (cause instanceof CliException || cause instanceof IllegalArgumentException) {
      terminal.fail(String.valueOf(cause.getMessage()));
    } else {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.fail("internal error; please report it with what follows");
      trace.toString().lines().forEach(terminal::note);
    }
    return STATUS;
  }

  /** Returns what went wrong in the words of {@code strerror}, without the file's name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (e instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (e instanceof NotDirectoryException || e instanceof FileAlreadyExistsException) {
      return "Not a directory";
    } else if (e instanceof EOFException) {
      return "the file is cut short";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }
}
