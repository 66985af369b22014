package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.count.GramSpan;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;

/**
 * Finds out which keys are shared. A block asks with its sorted keys, without positions, and each
 * gets a verdict of two bits. Keys that collide only make more text travel.
 */
public final class KeyCensus {
  private static final int ALONE = 0;
  private static final int SHARED = 1;
  private static final int HOT = 2;

  private KeyCensus() {}

  /** Returns a block's questions to the {@code tasks} that count. */
  public static List<Letter> ask(KeyedBlock block, int tasks) throws IOException {
    List<Letter> questions = new ArrayList<>();
    SpanList spans = block.open;
    int checksum = block.checksum();
    for (int i = 0; i < spans.size(); ) {
      int task = Letter.taskOf(spans.key(i), tasks);
      int first = i;
      int keys = 0;
      ByteBuffersDataOutput entries = new ByteBuffersDataOutput();
      for (long previous = 0;
          i < spans.size() && Letter.taskOf(spans.key(i), tasks) == task;
          keys++) {
        int end = spans.endOfKey(i);
        long key = Letter.shortKey(spans.key(i), tasks);
        boolean sharedHere = end - i > 1 || !GramSpan.isDistinct(spans.span(i));
        entries.writeVLong((key - previous) << 1 | (sharedHere ? 1 : 0));
        if (sharedHere) {
          entries.writeVInt(end - i - 1);
        }
        previous = key;
        i = end;
      }
      ByteBuffersDataOutput out = new ByteBuffersDataOutput();
      out.writeByte((byte) (block.source.reference() ? 1 : 0));
      out.writeInt(checksum);
      out.writeVInt(first);
      out.writeVInt(keys);
      entries.copyTo(out);
      questions.add(Letter.from(block.source.id(), task, out.toArrayCopy()));
    }
    return questions;
  }

  /** Returns the verdicts on one task's questions. */
  public static List<Letter> answer(SearchSpec spec, int round, Iterator<Letter> letters)
      throws IOException {
    List<Letter> questions = new ArrayList<>();
    long keys = 0;
    while (letters.hasNext()) {
      Letter letter = letters.next();
      questions.add(letter);
      keys += new KeyCursor(letter).keys;
    }
    KeyCounts counts = new KeyCounts(keys);
    for (Letter question : questions) {
      KeyCursor cursor = new KeyCursor(question);
      for (int i = 0; i < cursor.keys; i++) {
        cursor.next();
        counts.add(cursor.key, cursor.reference, cursor.sharedHere, cursor.surplus);
      }
    }
    List<Letter> verdicts = new ArrayList<>();
    for (Letter question : questions) {
      verdicts.add(Letter.to(question.block(), judge(spec, round, question, counts)));
    }
    return verdicts;
  }

  private static byte[] judge(SearchSpec spec, int round, Letter question, KeyCounts counts)
      throws IOException {
    KeyCursor cursor = new KeyCursor(question);
    int hotSpans = spec.hotSpans(round);
    boolean between = spec.scope() == Scope.BETWEEN_CORPORA;
    byte[] verdicts = new byte[(cursor.keys + 3) / 4];
    int[] spans = new int[HOT + 1];
    for (int i = 0; i < cursor.keys; i++) {
      cursor.next();
      int slot = counts.slotOf(cursor.key);
      int verdict = ALONE;
      if (between ? counts.isInBothCorpora(slot) : counts.isShared(slot)) {
        verdict = counts.surplus(slot) > hotSpans ? HOT : SHARED;
      }
      verdicts[i / 4] |= (byte) (verdict << (i % 4 * 2));
      spans[verdict] += 1 + cursor.surplus;
    }
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeVInt(spans[SHARED]);
    out.writeVInt(spans[HOT]);
    out.writeInt(cursor.checksum);
    out.writeVInt(cursor.first);
    out.writeVInt(cursor.keys);
    out.writeBytes(verdicts);
    return out.toArrayCopy();
  }

  /** Returns how many spans a letter of verdicts calls shared, and how many hot. */
  public static long[] tally(Letter verdicts) throws IOException {
    ByteArrayDataInput in = new ByteArrayDataInput(verdicts.body());
    return new long[] {in.readVInt(), in.readVInt()};
  }

  /** Acts on a block's verdicts: only its hot spans stay open, cut anew for the next round. */
  public static KeyedBlock apply(SearchSpec spec, int round, KeyedBlock block, Inbox inbox)
      throws IOException {
    SpanList spans = block.open;
    SpanList hot = new SpanList();
    int checksum = block.checksum();
    int judged = 0;
    for (byte[] body : inbox.take(block.source)) {
      ByteArrayDataInput in = new ByteArrayDataInput(body);
      in.readVInt();
      in.readVInt();
      ChangedInput.unless(in.readInt() == checksum);
      int index = in.readVInt();
      for (int i = 0, keys = in.readVInt(); i < keys; i++) {
        int verdict = (body[in.getPosition() + i / 4] >> (i % 4 * 2)) & 3;
        for (int end = spans.endOfKey(index); index < end; index++, judged++) {
          if (verdict != ALONE) {
            (verdict == HOT ? hot : block.shared).add(spans.key(index), spans.span(index));
          }
        }
      }
    }
    ChangedInput.unless(judged == spans.size());
    new SpanOpener(spec, round + 1).cutAgain(block, hot);
    return block;
  }

  /** Reads a question. */
  private static final class KeyCursor {
    private final ByteArrayDataInput in;
    final boolean reference;
    final int checksum;

    /** The index, in the block's open spans, of the first that is asked about. */
    final int first;

    final int keys;
    long key;
    boolean sharedHere;

    /** The block's spans with this key, less one. */
    int surplus;

    KeyCursor(Letter question) throws IOException {
      this.in = new ByteArrayDataInput(question.body());
      this.reference = in.readByte() != 0;
      this.checksum = in.readInt();
      this.first = in.readVInt();
      this.keys = in.readVInt();
    }

    void next() throws IOException {
      long entry = in.readVLong();
      key += entry >>> 1;
      sharedHere = (entry & 1) != 0;
      surplus = sharedHere ? in.readVInt() : 0;
    }
  }
}
