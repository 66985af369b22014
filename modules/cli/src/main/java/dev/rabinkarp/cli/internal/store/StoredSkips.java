package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.SkipList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What was left out of an index, by the key of the PATH or file whose next reading renews it. */
final class StoredSkips {
  private static final int FIELDS = 4;

  private final Map<String, SkipList> lists = new TreeMap<>();

  /** How much of the running command's list has been given an owner. */
  private int namedSoFar;

  private long totalSoFar;

  StoredSkips(Map<String, String> commitData) {
    commitData.forEach(
        (key, value) -> {
          if (key.startsWith(Schema.SKIPPED_PREFIX)) {
            String[] words = value.split("\0", -1);
            SkipList list = new SkipList();
            for (int i = 1; i < words.length; i += FIELDS) {
              long line = Long.parseLong(words[i + 1]);
              list.add(new SkipList.Item(words[i], line, words[i + 2], words[i + 3]));
            }
            list.addUnnamed(Long.parseLong(words[0]) - list.total());
            lists.put(key.substring(Schema.SKIPPED_PREFIX.length()), list);
          }
        });
  }

  void writeTo(Map<String, String> commitData) {
    lists.forEach(
        (owner, list) -> {
          StringJoiner words = new StringJoiner("\0").add(Long.toString(list.total()));
          for (SkipList.Item item : list.items()) {
            words.add(item.path()).add(Long.toString(item.line())).add(item.reason());
            words.add(item.detail().replace('\0', ' '));
          }
          commitData.put(Schema.SKIPPED_PREFIX + owner, words.toString());
        });
  }

  /** Gives {@code owner} what the running command has left out since the last call. */
  void claim(String owner, SkipList running) {
    long added = running.total() - totalSoFar;
    if (added > 0) {
      SkipList list = lists.computeIfAbsent(owner, key -> new SkipList());
      List<SkipList.Item> items = running.items();
      items.subList(namedSoFar, items.size()).forEach(list::add);
      list.addUnnamed(added - (items.size() - namedSoFar));
      namedSoFar = items.size();
      totalSoFar += added;
    }
  }

  /** Takes over the lists of {@code earlier} whose owners have not been read again. */
  void keep(StoredSkips earlier, Predicate<String> stillHolds) {
    earlier.lists.forEach(
        (owner, list) -> {
          if (stillHolds.test(owner)) {
            lists.putIfAbsent(owner, list);
          }
        });
  }

  /** Adds all to {@code target}. PATHs that lie within each other may name a file twice. */
  void addTo(SkipList target) {
    Set<SkipList.Item> seen = new HashSet<>();
    for (SkipList list : lists.values()) {
      List<SkipList.Item> items = list.items();
      items.stream().filter(seen::add).forEach(target::add);
      target.addUnnamed(list.total() - items.size());
    }
  }
}
