package dev.rabinkarp.cli.internal;

/** Ends a command with one line for the user, which names the cause and the remedy. */
public final class CliException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is that line. */
  public CliException(String message) {
    super(message);
  }

  /** Creates an exception whose message is that line, and which explains {@code cause}. */
  public CliException(String message, Throwable cause) {
    super(message, cause);
  }
}
