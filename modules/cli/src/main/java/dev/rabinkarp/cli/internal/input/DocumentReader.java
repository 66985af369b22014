package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Compression;
import dev.rabinkarp.cli.internal.decode.Contents;
import dev.rabinkarp.cli.internal.decode.Decoder;
import dev.rabinkarp.cli.internal.decode.TextInput;
import dev.rabinkarp.cli.internal.input.Skips.Reason;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Cuts files into documents, and reports what it cannot read. Threads may share one. */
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
  private final long maxSize;
  private final Terminal terminal;
  private final Skips skips;
  private final @Nullable ProgressBar progress;
  private final boolean extents;

  /** Creates a reader that adds the bytes it passes to {@code progress}, if there is one. */
  public DocumentReader(
      InputOptions options, Terminal terminal, Skips skips, @Nullable ProgressBar progress) {
    this(options, terminal, skips, progress, false);
  }

  private DocumentReader(
      InputOptions options,
      Terminal terminal,
      Skips skips,
      @Nullable ProgressBar progress,
      boolean extents) {
    this.options = options;
    this.charset = options.charset();
    this.maxSize = options.maxSize();
    this.terminal = terminal;
    this.skips = skips;
    this.progress = progress;
    this.extents = extents;
  }

  /** Returns a reader whose entries tell where their records lie in {@link InputFile#open}. */
  public DocumentReader withExtents() {
    return new DocumentReader(options, terminal, skips, progress, true);
  }

  /**
   * Gives the documents of {@code file} to {@code sink}. A file that is cut short gives those that
   * it has.
   *
   * @throws IOException only if the sink throws it
   */
  public Outcome read(InputFile file, Entry.Sink sink) throws IOException {
    Contents contents;
    try {
      // A table's header is looked for in a whole chunk.
      boolean table = options.format() == Format.CSV || options.format() == Format.TSV;
      contents = file.open(terminal, progress, sink instanceof Entry.StreamingSink && !table);
    } catch (IOException e) {
      skips.unreadable(file.name(), e);
      return Outcome.SKIPPED;
    }
    try (contents) {
      Decoder decoder = new Decoder(contents, charset, options.format().lineEnds);
      String binary = options.whyBinary(decoder, options.format());
      if (binary != null) {
        IOException damage = contents.abandon();
        if (damage != null) {
          skips.unreadable(file.name(), damage);
        } else {
          skips.skip(file.name(), 0, Reason.BINARY, binary);
        }
        return Outcome.SKIPPED;
      }
      Outcome outcome = read(file, contents, decoder, sink);
      if (outcome == Outcome.SKIPPED) {
        return outcome;
      }
      skips.noteRead();
      String warning = decoder.warning();
      if (warning != null) {
        skips.warn(file.name(), warning);
      }
      IOException failure = contents.failure();
      if (failure == null) {
        return outcome;
      }
      String kept = "; only its first " + contents.bytesRead() + " bytes were read";
      skips.skip(file.name(), 0, Reason.UNREADABLE, Failures.reason(failure) + kept);
      return Outcome.PARTLY_READ;
    }
  }

  private Outcome read(InputFile file, Contents contents, Decoder decoder, Entry.Sink sink)
      throws IOException {
    Format format = format(file, decoder);
    FileLayout layout =
        new FileLayout(
            format, contents.compression(), contents.isOfficeDocument(), decoder.encoding(), null);
    boolean bounded = maxSize < Long.MAX_VALUE;
    if (sink instanceof Entry.StreamingSink streaming
        && streaming.streams(format)
        && (!bounded || (format == Format.FILES && file.isRegular()))) {
      if (bounded && isOverMaxSize(file, layout)) {
        skips.skip(file.name(), 0, Reason.OVER_MAX_SIZE, "more than " + maxSize + " bytes");
        return Outcome.SKIPPED;
      }
      sink.begin(layout);
      streaming.accept(decoder);
      return Outcome.READ;
    }
    long limit = Math.min(maxSize, TextOptions.capacity());
    // A record may be longer than the document in it.
    long longest = format == Format.FILES ? limit : TextOptions.capacity();
    TextInput input = new TextInput(decoder, longest, extents);
    Source source = new Source(file.name(), input, layout, limit, skips, sink);
    switch (format) {
      case FILES -> {
        return readWhole(source, sink);
      }
      case LINES -> split(source, '\n');
      case NUL -> split(source, '\0');
      case JSONL -> new JsonRecords(source, options.field(), options.id()).read();
      case CSV -> new CsvRecords(source, true, options.field(), options.id()).read();
      case TSV -> new CsvRecords(source, false, options.field(), options.id()).read();
      case FASTA -> new SequenceRecords(source).readFasta();
      case FASTQ -> new SequenceRecords(source).readFastq();
    }
    source.begin();
    return source.failed() ? Outcome.PARTLY_READ : Outcome.READ;
  }

  /**
   * Without {@code --format}, a file whose name and start are those of sequences may be so read.
   */
  private Format format(InputFile file, Decoder decoder) {
    Format named = options.hasFormat() ? null : Format.bySuffix(file.name());
    if (named == null
        || !named.isSequence()
        || !SequenceRecords.startsLike(named, new TextInput(decoder, 0, false).head())) {
      return options.format();
    } else if (options.knowsSequences()) {
      return named;
    }
    skips.warn(
        file.name(),
        "is read as plain text, so a match across a line end is missed; give --format "
            + named.option()
            + ", or --format files to keep it so");
    return Format.FILES;
  }

  /** A stream cannot take back what it gave, so the text is measured beforehand. */
  private boolean isOverMaxSize(InputFile file, FileLayout layout) {
    if (layout.compression() == Compression.NONE && !layout.office() && file.size() < maxSize / 3) {
      return false;
    }
    try (Contents again = file.open(terminal)) {
      Decoder text = new Decoder(again, charset, Format.FILES.lineEnds);
      long length = 0;
      do {
        length += text.end() - text.start();
      } while (length <= maxSize && text.next());
      return length > maxSize;
    } catch (IOException e) {
      return false; // It is gone since it was opened, and can still be read.
    }
  }

  private static Outcome readWhole(Source source, Entry.Sink sink) throws IOException {
    long start = source.input.startOf(1);
    String text = source.input.readAll();
    if (text == null) {
      source.tooLong(0);
      return Outcome.SKIPPED;
    }
    source.begin();
    sink.accept(new Entry(text, 0, 1, null, start, source.input.startOf(Long.MAX_VALUE)));
    return Outcome.READ;
  }

  private static void split(Source source, char terminator) throws IOException {
    for (long piece = 1; ; piece++) {
      long line = source.input.line();
      String text = source.input.readUntil(terminator);
      if (text == null) {
        return;
      } else if (source.input.tooLong()) {
        source.tooLong(line);
      } else {
        source.document(text, line, null, piece, piece);
      }
    }
  }
}
