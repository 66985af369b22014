package dev.rabinkarp.spark.internal.cut;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.rabinkarp.spark.internal.block.Letter;
import dev.rabinkarp.spark.internal.block.Utf8Steps;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * The cuts that have one text. They are grouped by the whole text, in each batch and then in the
 * task that its hash names. The natural order puts the costliest first.
 *
 * @param text its start, which is all that goes to the driver
 * @param batch the batch that holds the first of them
 * @param first a number that rises with its place there
 */
@DefaultSerializer(JavaSerializer.class) // Spark's Kryo cannot take a record apart.
public record CostlyText(String text, int length, long count, long batch, long first)
    implements Serializable, Comparable<CostlyText> {
  private static final int MAX_SHOWN = 10_000;

  private static final class Group {
    final long batch;
    final long first;
    long count;

    Group(long batch, long first) {
      this.batch = batch;
      this.first = first;
    }
  }

  /** Returns the texts that a {@link CutBatch} removes, for the {@code tasks} that group them. */
  public static List<Letter> send(byte[] batch, long id, int tasks) throws IOException {
    Map<BytesRef, Group> groups = new HashMap<>();
    CutBatch.unpack(
        batch,
        text -> groups.computeIfAbsent(text, unused -> new Group(id, groups.size())).count++);
    Map<Integer, ByteBuffersDataOutput> bodies = new HashMap<>();
    for (Map.Entry<BytesRef, Group> group : groups.entrySet()) {
      BytesRef text = group.getKey();
      // The seed of BytesRef.hashCode differs between executors.
      int task = Math.floorMod(StringHelper.murmurhash3_x86_32(text, 0), tasks);
      ByteBuffersDataOutput out =
          bodies.computeIfAbsent(task, unused -> new ByteBuffersDataOutput());
      out.writeVLong(group.getValue().first);
      out.writeVLong(group.getValue().count);
      out.writeVInt(text.length);
      out.writeBytes(text.bytes, text.offset, text.length);
    }
    List<Letter> letters = new ArrayList<>();
    bodies.forEach((task, out) -> letters.add(Letter.from(id, task, out.toArrayCopy())));
    return letters;
  }

  /** Returns the groups in one task's letters. */
  public static Iterator<CostlyText> group(Iterator<Letter> letters) throws IOException {
    Map<BytesRef, Group> groups = new HashMap<>();
    while (letters.hasNext()) {
      Letter letter = letters.next();
      for (ByteArrayDataInput in = new ByteArrayDataInput(letter.body()); !in.eof(); ) {
        long batch = letter.block();
        long first = in.readVLong();
        long count = in.readVLong();
        BytesRef text = new BytesRef(new byte[in.readVInt()]);
        in.readBytes(text.bytes, 0, text.length);
        groups.computeIfAbsent(text, unused -> new Group(batch, first)).count += count;
      }
    }
    return groups.entrySet().stream().map(g -> of(g.getKey().bytes, g.getValue())).iterator();
  }

  private static CostlyText of(byte[] text, Group group) {
    String shown = new String(text, 0, Utf8Steps.skip(text, 0, MAX_SHOWN), StandardCharsets.UTF_8);
    return new CostlyText(
        shown, Utf8Steps.count(text, 0, text.length), group.count, group.batch, group.first);
  }

  /** Returns the code points that the cuts remove together. */
  public long removed() {
    return length * count;
  }

  @Override
  public int compareTo(CostlyText other) {
    if (removed() != other.removed()) {
      return Long.compare(other.removed(), removed());
    }
    return batch != other.batch
        ? Long.compare(batch, other.batch)
        : Long.compare(first, other.first);
  }
}
