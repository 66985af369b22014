package dev.rabinkarp.search.internal.set;

import static dev.rabinkarp.search.internal.set.LiteralSet.NONE;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Tells which of many similar strings starts at a place, without comparing them one by one.
 * Immutable.
 *
 * <p>It is a trie in which the edges from a node all have one length, that of the way to the end of
 * the shortest string below it, and are found by their fingerprints. So a line of a log is told
 * from 100,000 others in a few steps. A text that starts with a string always follows its path.
 * Another may do so by a collision, which comparing reveals, and a binary search then decides.
 */
final class PrefixTable implements Accountable {
  private static final int WORK_PER_STEP = 48;
  private static final int WORK_PER_STRING = 100;

  // A node takes four ints, and is known by the index of the first. Its children form a hash table:
  // the number of slots, and then the slots. Tables lie in depth-first order.
  private static final int CHECK = 0; // bits of its edge's fingerprint
  private static final int NEXT = 1; // the depth of its children, or one of the values below
  private static final int CHILDREN = 2;
  private static final int STRING = 3; // the longest that ends on the path to here, or NONE
  private static final int INTS = 4;

  private static final int FREE = 0;
  private static final int LEAF = Integer.MAX_VALUE;

  /** Marks a node that its fingerprint does not tell from a sibling. */
  private static final int AMBIGUOUS = LEAF - 1;

  private static final int ROOT = 0;
  private static final int ABSENT = -1;

  /** A node whose children are yet to be added, with the range of the strings that go on. */
  private record Parent(int node, int depth, int from, int to) {}

  private final LiteralSet set;
  private final long hashMask;
  private int[] nodes;

  /**
   * Enters the strings {@code ids}, which rise, are not empty, and include all of equal key.
   *
   * @param hashMask the bits of a fingerprint to use; fewer than all serve to force collisions
   */
  PrefixTable(LiteralSet set, int[] ids, long hashMask, WorkMeter meter) throws IOException {
    this.set = set;
    this.hashMask = hashMask;
    int[] lengths = new int[ids.length];
    int[] shared = new int[ids.length]; // the bytes in common with the string before
    for (int i = 0; i < ids.length; i++) {
      byte[] key = set.keys[ids[i]];
      lengths[i] = key.length;
      shared[i] = i == 0 ? 0 : set.commonPrefix(ids[i - 1], key, 0, key.length);
      meter.spend(WORK_PER_STRING + shared[i] / Long.BYTES);
    }
    nodes = new int[INTS * (1 + 2 * ids.length)];
    nodes[ROOT + NEXT] = least(lengths, 0, ids.length);
    nodes[ROOT + STRING] = NONE;
    int size = INTS;
    Deque<Parent> parents = new ArrayDeque<>();
    parents.push(new Parent(ROOT, 0, 0, ids.length));
    while (!parents.isEmpty()) {
      Parent parent = parents.pop();
      int depth = nodes[parent.node + NEXT];
      if (depth == AMBIGUOUS) {
        continue;
      }
      int children = 1;
      for (int i = parent.from + 1; i < parent.to; i++) {
        children += shared[i] < depth ? 1 : 0;
      }
      meter.spend(
          parent.to - parent.from + (long) children * (WORK_PER_STRING + depth - parent.depth));
      int slots = children + children / 3;
      nodes = ArrayUtil.grow(nodes, size + 1 + INTS * slots);
      nodes[parent.node + CHILDREN] = size;
      nodes[size] = slots;
      size += 1 + INTS * slots;
      for (int from = parent.from, to; from < parent.to; from = to) {
        int longer = lengths[from] > depth ? from : from + 1;
        for (to = from + 1; to < parent.to && shared[to] >= depth; to++) {
          longer += lengths[to] == depth ? 1 : 0;
        }
        long hash = hash(set.keys[ids[from]], parent.depth, depth);
        int node = slot(parent.node, hash);
        if (nodes[node + NEXT] != FREE) {
          nodes[node + NEXT] = AMBIGUOUS;
          continue;
        }
        nodes[node + CHECK] = (int) hash;
        nodes[node + NEXT] = least(lengths, longer, to);
        nodes[node + STRING] = longer > from ? ids[longer - 1] : nodes[parent.node + STRING];
        if (longer < to) {
          parents.push(new Parent(node, depth, longer, to));
        }
      }
    }
    nodes = Arrays.copyOf(nodes, size);
  }

  private static int least(int[] lengths, int from, int to) {
    int least = LEAF;
    for (int i = from; i < to; i++) {
      least = Math.min(least, lengths[i]);
    }
    return least;
  }

  private long hash(byte[] text, int from, int to) {
    return hashMask & WindowHash.ofAny(text, from, to);
  }

  /** Returns the child with this fingerprint, else the free slot for it, else {@link #ABSENT}. */
  private int slot(int parent, long hash) {
    int table = nodes[parent + CHILDREN];
    int slots = nodes[table];
    int slot = (int) (((hash >>> Integer.SIZE) * slots) >>> Integer.SIZE);
    for (int left = slots; left > 0; left--) {
      int node = table + 1 + INTS * slot;
      if (nodes[node + CHECK] == (int) hash || nodes[node + NEXT] == FREE) {
        return node;
      }
      slot = slot + 1 == slots ? 0 : slot + 1;
    }
    return ABSENT;
  }

  /** Returns the length of the shortest string. */
  int shortest() {
    return nodes[ROOT + NEXT];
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
    long work = 0;
    for (int depth = 0, next; (next = nodes[node + NEXT]) <= to - from; depth = next) {
      work += WORK_PER_STEP + next - depth;
      int child = slot(node, hash(text, from + depth, from + next));
      if (child == ABSENT || nodes[child + NEXT] == FREE) {
        break;
      }
      node = child;
    }
    int id = nodes[node + STRING];
    if (nodes[node + NEXT] == AMBIGUOUS
        || (id != NONE && set.commonPrefix(id, text, from, to) < set.keys[id].length)) {
      id = set.longestPrefix(text, from, to);
      id = id == 0 && set.hasEmpty() ? NONE : id;
    }
    return (work << Integer.SIZE) | Integer.toUnsignedLong(id);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(nodes);
  }
}
