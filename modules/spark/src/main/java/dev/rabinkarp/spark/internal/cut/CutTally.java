package dev.rabinkarp.spark.internal.cut;

import java.io.IOException;
import java.io.Serializable;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** The totals of some records. Characters are code points. */
public final class CutTally implements Serializable {
  private static final long serialVersionUID = 1;

  public long documents;
  public long bytes;
  public long characters;
  public long covered;
  public long changed;
  public long removed;
  public long dropped;
  public long droppedCharacters;
  public long unreadable;

  /** What is wrong with one unreadable record, or empty. */
  public String example = "";

  /** Counts a record that has no text. */
  public void skip(RecordText.Unreadable cause) {
    if (unreadable++ == 0) {
      example = String.valueOf(cause.getMessage());
    }
  }

  /** Adds another tally, and returns this one. The order of additions makes no difference. */
  public CutTally add(CutTally other) {
    if (other.unreadable > 0 && (unreadable == 0 || other.example.compareTo(example) < 0)) {
      example = other.example;
    }
    documents += other.documents;
    bytes += other.bytes;
    characters += other.characters;
    covered += other.covered;
    changed += other.changed;
    removed += other.removed;
    dropped += other.dropped;
    droppedCharacters += other.droppedCharacters;
    unreadable += other.unreadable;
    return this;
  }

  void write(DataOutput out) throws IOException {
    for (long count :
        new long[] {
          documents,
          bytes,
          characters,
          covered,
          changed,
          removed,
          dropped,
          droppedCharacters,
          unreadable
        }) {
      out.writeVLong(count);
    }
    out.writeString(example);
  }

  static CutTally read(DataInput in) throws IOException {
    CutTally tally = new CutTally();
    tally.documents = in.readVLong();
    tally.bytes = in.readVLong();
    tally.characters = in.readVLong();
    tally.covered = in.readVLong();
    tally.changed = in.readVLong();
    tally.removed = in.readVLong();
    tally.dropped = in.readVLong();
    tally.droppedCharacters = in.readVLong();
    tally.unreadable = in.readVLong();
    tally.example = in.readString();
    return tally;
  }
}
