package dev.rabinkarp.spark.internal.cut;

import dev.rabinkarp.spark.internal.block.ChangedInput;
import dev.rabinkarp.spark.internal.block.MarkedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The cuts of consecutive records, with their totals and the text that they remove, as bytes. */
public final class CutBatch {
  private static final int BYTES = 1 << 20;

  private CutBatch() {}

  /** Makes a batch of the next records, of which {@code marks} must have as many. */
  public static <R> byte[] pack(
      Iterator<R> records, RecordText<R> texts, Iterator<MarkedText> marks, TextCutter cutter)
      throws IOException {
    CutTally tally = new CutTally();
    ByteBuffersDataOutput entries = new ByteBuffersDataOutput();
    while (entries.size() < BYTES && records.hasNext()) {
      ChangedInput.unless(marks.hasNext());
      MarkedText marked = marks.next();
      byte[] text = null;
      try {
        text = texts.of(records.next());
      } catch (RecordText.Unreadable e) {
        tally.skip(e);
      }
      if (text == null) {
        write(cutter.cut(new byte[0], marked, new CutTally()), new byte[0], entries);
      } else {
        write(cutter.cut(text, marked, tally), text, entries);
      }
    }
    ChangedInput.unless(records.hasNext() == marks.hasNext());
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    tally.write(out);
    entries.copyTo(out);
    return out.toArrayCopy();
  }

  private static void write(TextCuts cuts, byte[] text, ByteBuffersDataOutput out)
      throws IOException {
    int[] ranges = cuts.ranges();
    out.writeInt(cuts.checksum());
    out.writeVInt(ranges.length | (cuts.dropped() ? 1 : 0));
    for (int i = 0; i < ranges.length; i += 2) {
      out.writeVInt(ranges[i]);
      out.writeVInt(ranges[i + 1] - ranges[i]);
      out.writeBytes(text, ranges[i], ranges[i + 1] - ranges[i]);
    }
  }

  /** Returns the totals of a batch. */
  public static CutTally tally(byte[] batch) throws IOException {
    return CutTally.read(new ByteArrayDataInput(batch));
  }

  /** Returns the cuts of each record of a batch, and hands over the text of each cut. */
  public static List<TextCuts> unpack(byte[] batch, @Nullable Consumer<BytesRef> removed)
      throws IOException {
    ByteArrayDataInput in = new ByteArrayDataInput(batch);
    CutTally.read(in);
    List<TextCuts> records = new ArrayList<>();
    while (!in.eof()) {
      int checksum = in.readInt();
      int size = in.readVInt();
      int[] ranges = new int[size & ~1];
      for (int i = 0; i < ranges.length; i += 2) {
        ranges[i] = in.readVInt();
        int length = in.readVInt();
        ranges[i + 1] = ranges[i] + length;
        if (removed != null) {
          removed.accept(new BytesRef(batch, in.getPosition(), length));
        }
        in.skipBytes(length);
      }
      records.add(new TextCuts(checksum, ranges, (size & 1) != 0));
    }
    return records;
  }
}
