package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.corpus.Boilerplate;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntConsumer;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/** Reads the documents of a partition into blocks, and cuts each into spans. */
public final class BlockSplitter implements Iterator<KeyedBlock> {
  private static final byte BOUNDARY = (byte) 0xFF;

  private final SearchSpec spec;
  private final int partition;
  private final boolean reference;
  private final Iterator<byte[]> documents;
  private final Reading reading;
  private final @Nullable Boilerplate boilerplate;
  private final SpanOpener cutter;
  private final BytesRefBuilder text = new BytesRefBuilder();
  private int blocks;
  private long base;
  private long ended;

  // The document in hand as it is read, how much of it earlier blocks own, and its checksum.
  private byte @Nullable [] current;
  private int taken;
  private int checksum;

  /** The documents must be well-formed UTF-8. Reference partitions must have the lower numbers. */
  public BlockSplitter(
      SearchSpec spec, int partition, boolean reference, Iterator<byte[]> documents) {
    this.spec = spec;
    this.partition = partition;
    this.reference = reference;
    this.documents = documents;
    this.reading = spec.options().reading();
    this.boilerplate = spec.options().boilerplate();
    this.cutter = new SpanOpener(spec, 0);
  }

  @Override
  public boolean hasNext() {
    return current != null || documents.hasNext();
  }

  @Override
  public KeyedBlock next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    KeyedBlock block = new KeyedBlock(fill());
    cutter.cutAll(block);
    return block;
  }

  private TextBlock fill() {
    IntsRefBuilder ends = new IntsRefBuilder();
    IntsRefBuilder checksums = new IntsRefBuilder();
    int borrowed = 0;
    text.clear();
    while (text.length() < spec.blockBytes() && hasNext()) {
      byte[] document = current != null ? current : open(documents.next());
      if (document.length - taken >= text.bytes().length - text.length()) {
        // Lucene's own steps of an eighth would copy the block eight times.
        text.grow(Math.min(spec.blockBytes(), 4 * text.length()));
      }
      int room = spec.blockBytes() - text.length();
      if (document.length - taken > room) {
        int end = Utf8Steps.start(document, taken + room);
        borrowed = Utf8Steps.skip(document, end, spec.k() - 1) - end;
        text.append(document, taken, end + borrowed - taken);
        taken = end;
        current = document;
        break;
      }
      text.append(document, taken, document.length - taken);
      ends.append(text.length());
      checksums.append(checksum);
      text.append(BOUNDARY);
      current = null;
    }
    TextBlock block =
        new TextBlock(
            Letter.blockId(partition, blocks++),
            reference,
            base,
            ended,
            Arrays.copyOf(text.bytes(), text.length()),
            text.length() - borrowed,
            Arrays.copyOf(ends.ints(), ends.length()),
            Arrays.copyOf(checksums.ints(), checksums.length()));
    base += block.owned();
    ended += ends.length();
    return block;
  }

  /** Starts a document, and returns it as read, with a boundary for each ignored character. */
  private byte[] open(byte[] original) {
    taken = 0;
    checksum = ChangedInput.checksum(original);
    if (boilerplate == null && reading.equals(Reading.EXACT)) {
      return original;
    }
    BitSet ignored = boilerplate == null ? new BitSet(0) : find(boilerplate, original);
    BytesRefBuilder result = new BytesRefBuilder();
    int[] index = {0};
    read(
        original,
        codePoint -> {
          if (ignored.get(index[0]++)) {
            result.append(BOUNDARY);
          } else {
            result.grow(result.length() + Integer.BYTES);
            result.setLength(Utf8.encode(codePoint, result.bytes(), result.length()));
          }
        });
    return Arrays.copyOf(result.bytes(), result.length());
  }

  private BitSet find(Boilerplate texts, byte[] original) {
    Boilerplate.Matcher matcher = texts.matcher();
    read(original, matcher::accept);
    return matcher.finish();
  }

  private void read(byte[] original, IntConsumer codePoints) {
    int previous = Reading.NOTHING;
    for (int at = 0; at < original.length; at += Utf8.width(original[at])) {
      int codePoint = Utf8.decode(original, at);
      int read = reading.read(previous, codePoint);
      if (read != Reading.NOTHING) {
        codePoints.accept(read);
      }
      previous = codePoint;
    }
  }
}
