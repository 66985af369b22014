package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.corpus.DocumentFeed;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Carries the text of shared spans to a task, and presents it to the library as the corpus with all
 * other text left out. Documents and their order stay, and so do the distances between spans that
 * overlap; a boundary stands for each gap. So the library's rules hold unchanged.
 */
public final class SnippetFeed extends SourceText {
  /**
   * A row of the table is a span's block; its start there and the bytes in which its k-grams start;
   * its document in the feed and its start there; and its key and number of k-grams.
   */
  static final int ROW = 4;

  private final Inbox inbox;
  private final Tape table;
  private final BytesRefBuilder text = new BytesRefBuilder();
  private long documents;

  // Where the document in hand comes from, and where in its partition the text so far ends.
  private int partition = -1;
  private long document;
  private long end;

  SnippetFeed(Inbox inbox, Tape table) {
    this.inbox = inbox;
    this.table = table;
  }

  /** Returns a block's shared spans with their text, for the {@code tasks} that verify. */
  public static List<Letter> send(SearchSpec spec, KeyedBlock block, int tasks) throws IOException {
    SpanList shared = block.shared;
    SpanList routed = new SpanList(shared.size());
    for (int i = 0; i < shared.size(); i++) {
      long task = Letter.taskOf(shared.key(i), tasks);
      routed.add(task << Integer.SIZE | shared.start(i), i);
    }
    routed.sort();
    TextBlock source = block.source;
    List<Letter> letters = new ArrayList<>();
    for (int i = 0; i < routed.size(); ) {
      long task = routed.key(i) >>> Integer.SIZE;
      ByteBuffersDataOutput out = new ByteBuffersDataOutput();
      out.writeByte((byte) (source.reference() ? 1 : 0));
      out.writeVLong(source.base());
      out.writeVLong(source.firstDocument());
      int start = 0;
      int document = 0;
      for (; i < routed.size() && routed.key(i) >>> Integer.SIZE == task; i++) {
        int span = (int) routed.span(i);
        int previous = start;
        start = shared.start(span);
        out.writeVInt(start - previous);
        int before = document;
        if (document < source.ends().length && source.ends()[document] < start) {
          document = source.documentAt(start);
        }
        out.writeVInt(document - before);
        out.writeInt((int) Letter.shortKey(shared.key(span), tasks));
        out.writeVInt(shared.grams(span));
        int length =
            Utf8Steps.skip(source.text(), start, shared.grams(span) + spec.k() - 1) - start;
        out.writeVInt(length);
        out.writeBytes(source.text(), start, length);
      }
      letters.add(Letter.from(source.id(), (int) task, out.toArrayCopy()));
    }
    return letters;
  }

  /** Returns the documents of one corpus. Those of the reference must be read first. */
  DocumentFeed of(boolean reference) {
    return new DocumentFeed() {
      @Override
      public int units() {
        return 1;
      }

      @Override
      public void read(int from, int to, Sink sink, Worker worker) throws IOException {
        for (Letter letter = inbox.peek(); letter != null; letter = inbox.peek()) {
          ByteArrayDataInput in = new ByteArrayDataInput(letter.body());
          if ((in.readByte() != 0) != reference) {
            break;
          }
          receive(letter, in, sink);
          inbox.skip();
        }
        endDocument(sink);
      }
    };
  }

  private void receive(Letter letter, ByteArrayDataInput in, DocumentFeed.Sink sink)
      throws IOException {
    long base = in.readVLong();
    long spanDocument = in.readVLong();
    for (long start = 0; !in.eof(); ) {
      start += in.readVInt();
      spanDocument += in.readVInt();
      long key = in.readInt();
      int grams = in.readVInt();
      int length = in.readVInt();
      int at = in.getPosition();
      in.skipBytes(length);
      if (partition != Letter.partitionOf(letter.block()) || document != spanDocument) {
        endDocument(sink);
        partition = Letter.partitionOf(letter.block());
        document = spanDocument;
      }
      int offset = append(base + start, letter.body(), at, length);
      table.add(letter.block());
      table.add(start << Integer.SIZE | (Utf8Steps.skip(letter.body(), at, grams) - at));
      table.add(documents << Integer.SIZE | offset);
      table.add(key << Integer.SIZE | grams);
    }
  }

  /** Adds what is new of a span's text, and returns where the span starts in the document. */
  private int append(long position, byte[] bytes, int at, int length) {
    int known = 0;
    if (text.length() > 0 && position < end) {
      known = (int) (end - position);
    } else if (text.length() > 0) {
      text.append(SEPARATOR);
    }
    text.append(bytes, at + known, length - known);
    end = position + length;
    return text.length() - length;
  }

  private void endDocument(DocumentFeed.Sink sink) throws IOException {
    if (text.length() > 0) {
      sink.add(DocumentFeed.NEXT_ID, this);
      documents++;
      text.clear();
    }
  }

  @Override
  public boolean advanceExact(int doc) {
    return true;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public void read(int from, int to, BytesRef view) {
    view.bytes = text.bytes();
    view.offset = from;
    view.length = to - from;
  }
}
