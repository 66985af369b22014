package dev.rabinkarp.search.internal.set;

import static dev.rabinkarp.search.internal.set.LiteralSet.NONE;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Tells which of many similar strings starts at a place, without comparing them one by one.
 * Immutable.
 *
 * <p>It is a trie kept in one hash table. The edges from a node all have one length, that of the
 * way to the end of the shortest string below it, and are found by their fingerprints. So a line of
 * a log is told from 100,000 others in a step or two. One comparison at the end checks the path.
 */
final class PrefixTable implements Accountable {
  /** A trie has at most two nodes for each string, which leaves a fifth of the slots free. */
  private static final double SLOTS_PER_STRING = 2.5;

  private static final int WORK_PER_STEP = 48;
  private static final int WORK_PER_STRING = 100;

  // A node takes four ints. It is known by the index of the first.
  private static final int CHECK = 0; // bits of its edge's fingerprint
  private static final int DEPTH = 1; // the length of its prefix, or 0 in a free slot
  private static final int NEXT = 2; // the depth of its children, or LEAF
  private static final int STRING = 3; // the first string that has its prefix
  private static final int INTS = 4;

  private static final int ROOT = -1;
  private static final int LEAF = Integer.MAX_VALUE;

  /** A node whose children are yet to be added, with the range of its strings. */
  private record Parent(int node, int depth, int next, int from, int to) {}

  private final LiteralSet set;
  private final long hashMask;
  private final int[] nodes;
  private final int shortest;

  /**
   * Enters the strings {@code ids}, which rise, are not empty, and include all of equal key.
   *
   * @param hashMask the bits of a fingerprint to use; fewer than all serve to force collisions
   */
  PrefixTable(LiteralSet set, int[] ids, long hashMask, WorkMeter meter) throws IOException {
    this.set = set;
    this.hashMask = hashMask;
    nodes = new int[INTS * (1 + (int) (SLOTS_PER_STRING * ids.length))];
    int[] lengths = new int[ids.length];
    int[] shared = new int[ids.length]; // the bytes in common with the string before
    for (int i = 0; i < ids.length; i++) {
      byte[] key = set.keys[ids[i]];
      lengths[i] = key.length;
      shared[i] = i == 0 ? 0 : set.commonPrefix(ids[i - 1], key, 0, key.length);
      meter.spend(WORK_PER_STRING + shared[i] / Long.BYTES);
    }
    shortest = shortestAbove(0, lengths, 0, ids.length);
    Deque<Parent> parents = new ArrayDeque<>();
    parents.push(new Parent(ROOT, 0, shortest, 0, ids.length));
    while (!parents.isEmpty()) {
      Parent parent = parents.pop();
      meter.spend(parent.to - parent.from);
      int depth = parent.next;
      for (int from = parent.from, to; from < parent.to; from = to) {
        to = from + 1;
        if (lengths[from] < depth) {
          continue; // it ends at the parent
        }
        int alike = from;
        for (; to < parent.to && shared[to] >= depth; to++) {
          alike += alike + 1 == to && shared[to] == lengths[to] ? 1 : 0;
        }
        int next = alike + 1 == to ? LEAF : shortestAbove(depth, lengths, from, to);
        int node = add(parent, ids[alike], next);
        meter.spend(WORK_PER_STRING + depth - parent.depth);
        if (next != LEAF) {
          parents.push(new Parent(node, depth, next, from, to));
        }
      }
    }
  }

  private static int shortestAbove(int depth, int[] lengths, int from, int to) {
    int least = LEAF;
    for (int i = from; i < to; i++) {
      least = lengths[i] > depth ? Math.min(least, lengths[i]) : least;
    }
    return least;
  }

  private int add(Parent parent, int id, int next) {
    long hash = hashMask & WindowHash.ofAny(parent.node, set.keys[id], parent.depth, parent.next);
    int node = home(hash);
    while (nodes[node + DEPTH] != 0) {
      node = following(node);
    }
    nodes[node + CHECK] = (int) hash;
    nodes[node + DEPTH] = parent.next;
    nodes[node + NEXT] = next;
    nodes[node + STRING] = id;
    return node;
  }

  private int home(long hash) {
    return INTS * (int) (((hash >>> Integer.SIZE) * (nodes.length / INTS)) >>> Integer.SIZE);
  }

  private int following(int node) {
    return node + INTS == nodes.length ? 0 : node + INTS;
  }

  /** Returns the length of the shortest string. */
  int shortest() {
    return shortest;
  }

  /**
   * Finds a string of the set that starts at {@code from} and ends by {@code to}: the longest of
   * those entered here, or a longer one.
   *
   * @return in the low half the string or {@link LiteralSet#NONE}, and in the high half the work
   *     done, in bytes compared
   */
  long longestAt(byte[] text, int from, int to) {
    int node = ROOT;
    int depth = 0;
    long work = 0;
    for (int next = shortest; next <= to - from; next = nodes[node + NEXT]) {
      work += WORK_PER_STEP + next - depth;
      int child = child(hashMask & WindowHash.ofAny(node, text, from + depth, from + next), next);
      if (child == ROOT) {
        break;
      }
      node = child;
      depth = next;
    }
    int id = NONE;
    if (node != ROOT) {
      int agreed = set.commonPrefix(nodes[node + STRING], text, from, to);
      work += agreed;
      // Too little agrees only where a collision has led astray.
      id =
          agreed >= depth
              ? set.prefixOf(nodes[node + STRING], agreed)
              : set.longestPrefix(text, from, to);
    }
    return (work << Integer.SIZE) | Integer.toUnsignedLong(id == 0 && set.hasEmpty() ? NONE : id);
  }

  /** Returns the node at the end of an edge, or {@link #ROOT} if there is none. */
  private int child(long hash, int depth) {
    for (int node = home(hash); nodes[node + DEPTH] != 0; node = following(node)) {
      if (nodes[node + CHECK] == (int) hash && nodes[node + DEPTH] == depth) {
        return node;
      }
    }
    return ROOT;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(nodes);
  }
}
