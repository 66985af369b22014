package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.Skips.Reason;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Cuts files into documents, and reports what it cannot read. */
public final class DocumentReader {
  /** How far a file could be read. */
  public enum Outcome {
    /** All that was asked for was read. */
    READ,
    /** There was an error, but some documents may have been read. */
    PARTLY_READ,
    /** The file gave no documents, and was named as skipped. */
    SKIPPED
  }

  private final InputOptions options;
  private final @Nullable Charset charset;
  private final long limit;
  private final Terminal terminal;
  private final Skips skips;
  private final ProgressBar progress;

  /** Creates a reader that adds the bytes it passes to {@code progress}. */
  public DocumentReader(
      InputOptions options, Terminal terminal, Skips skips, ProgressBar progress) {
    this.options = options;
    this.charset = options.charset();
    this.limit = options.limit();
    this.terminal = terminal;
    this.skips = skips;
    this.progress = progress;
  }

  /** Gives the documents of {@code file} to {@code sink}. */
  public Outcome read(InputFile file, Entry.Sink sink) {
    long errors = skips.errors();
    try (InputStream in = new Metered(TextOptions.open(file, terminal), file.size())) {
      Decoder decoder = new Decoder(in, charset);
      // A record may be longer than the document in it.
      long longest = options.format() == Format.FILES ? limit : TextOptions.capacity();
      TextInput input = new TextInput(decoder, options.format().lineEnds, longest);
      if (!read(file.name(), input, sink)) {
        return Outcome.SKIPPED;
      }
      String warning = decoder.warning();
      if (warning != null) {
        skips.warn(file.name(), warning);
      }
      return skips.errors() == errors ? Outcome.READ : Outcome.PARTLY_READ;
    } catch (IOException e) {
      skips.unreadable(file.name(), e);
      return options.format() == Format.FILES ? Outcome.SKIPPED : Outcome.PARTLY_READ;
    }
  }

  private boolean read(String name, TextInput input, Entry.Sink sink) throws IOException {
    Format format = options.format();
    if (format != Format.NUL && input.head().indexOf('\0') >= 0) {
      skips.skip(name, Reason.BINARY, Source.HOLDS_NUL);
      return false;
    }
    Source source = new Source(name, input, limit, skips, sink);
    switch (format) {
      case FILES -> {
        return readWhole(name, input, sink);
      }
      case LINES -> split(source, '\n');
      case NUL -> split(source, '\0');
      case JSONL -> new JsonRecords(source, options.field(), options.id()).read();
      case CSV -> new CsvRecords(source, options.field(), options.id()).read();
    }
    return true;
  }

  private boolean readWhole(String name, TextInput input, Entry.Sink sink) throws IOException {
    String text = input.readAll();
    if (input.terminated()) {
      skips.skip(name, Reason.BINARY, Source.HOLDS_NUL);
      return false;
    } else if (input.tooLong()) {
      Source.tooLong(name, limit, skips);
      return false;
    }
    sink.accept(new Entry(text, 0, 1, null));
    return true;
  }

  private static void split(Source source, char terminator) throws IOException {
    while (true) {
      long line = source.input.line();
      String text = source.input.readUntil(terminator);
      if (text == null) {
        return;
      } else if (source.input.tooLong()) {
        source.tooLong(line);
      } else {
        source.document(text, line, null);
      }
    }
  }

  /** Reports the bytes that are read, and on closing those that were not. */
  private final class Metered extends FilterInputStream {
    private long remaining;

    Metered(InputStream in, long size) {
      super(in);
      remaining = size;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      if (count > 0) {
        remaining -= count;
        progress.add(count);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      progress.add(Math.max(0, remaining));
      in.close();
    }
  }
}
