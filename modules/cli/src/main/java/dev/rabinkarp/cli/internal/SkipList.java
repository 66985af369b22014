package dev.rabinkarp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a command has left out, kept for its report. Any thread may add to it. */
public final class SkipList {
  /** How many are kept by name. The rest are only counted. */
  public static final int NAMED = 1000;

  /**
   * A file, or a part of one, that was left out.
   *
   * @param path its name
   * @param line the line of a record, or 0
   * @param reason a few words that are the same for all of its kind
   * @param detail more about it, or nothing
   */
  public record Item(String path, long line, String reason, String detail) {
    /** Writes the fields that it has. */
    public void writeTo(JsonGenerator json) throws IOException {
      json.writeStringField("path", path);
      if (line > 0) {
        json.writeNumberField("line", line);
      }
      json.writeStringField("reason", reason);
      if (!detail.isEmpty()) {
        json.writeStringField("detail", detail);
      }
    }

    /** Returns the item in words. */
    public String message() {
      String place = line > 0 ? path + ":" + line : path;
      return place + ": skipped, " + reason + (detail.isEmpty() ? "" : ": " + detail);
    }
  }

  private final List<Item> items = new ArrayList<>();
  private long total;

  /** Creates an empty list. */
  public SkipList() {}

  /** Adds an item. */
  public synchronized void add(Item item) {
    total++;
    if (items.size() < NAMED) {
      items.add(item);
    }
  }

  /** Counts items that have no name. */
  public synchronized void addUnnamed(long count) {
    total += count;
  }

  /** Returns the items that have names. */
  public synchronized List<Item> items() {
    return List.copyOf(items);
  }

  /** Returns how many items there are. */
  public synchronized long total() {
    return total;
  }
}
