package dev.rabinkarp.cli.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * A document as it was read.
 *
 * @param text its text
 * @param record its number in the file, from 1, or 0 if it is the whole file
 * @param line the line of the file on which its text starts
 * @param id its value in the field that {@code --id} names
 */
public record Entry(String text, long record, long line, @Nullable String id) {
  /** Receives a file's documents in order. */
  @FunctionalInterface
  public interface Sink {
    /** Takes one document. */
    void accept(Entry entry);
  }
}
