package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Scheme.Storage;
import dev.rabinkarp.index.internal.packed.bits.Ascending;
import dev.rabinkarp.index.internal.packed.coding.CodedText;
import dev.rabinkarp.index.internal.packed.coding.TokenTable;
import dev.rabinkarp.index.internal.packed.lists.TierLists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a field's text with all that serves to search it. Its offsets count from its own
 * start, so that a merge can copy it as it is.
 *
 * @param size its bytes on disk
 * @param length the bytes of its text
 * @param values how many values end in it
 * @param continues whether its last bytes belong to a value that ends in a later pack
 * @param squares the sum of the squared lengths of those values
 * @param ends where each of those values ends
 * @param granules how many of them end at or before each multiple of {@code 2^granuleShift}
 * @param coded null if the pack starts with its text as it is
 * @param tiers empty if the pack is so small that it is scanned
 */
record Pack(
    int size,
    int length,
    int values,
    boolean continues,
    double squares,
    Ascending ends,
    int granuleShift,
    Ascending granules,
    @Nullable CodedText coded,
    List<TierLists> tiers) {
  /** Less text than this, in packs of the largest size, gets neither lists nor a dictionary. */
  private static final int SMALL = 1 << 15;

  private static final int VALUES_PER_GRANULE = 8;
  private static final int CONTINUES = 1;
  private static final int CODED = 2;
  private static final int LISTED = 4;

  /**
   * Writes a pack.
   *
   * @param text has room for a character behind {@code length}
   */
  static Pack write(
      Scheme scheme,
      byte[] text,
      int length,
      int[] ends,
      int values,
      double squares,
      IndexOutput out)
      throws IOException {
    long base = out.getFilePointer();
    boolean small = length < Math.min(SMALL, scheme.packSize() / 8);
    CodedText coded =
        small || scheme.storage() != Storage.PACKED
            ? null
            : CodedText.write(scheme, text, length, out, base);
    if (coded == null) {
      out.writeBytes(text, length);
    }
    Ascending endList = Ascending.write(ends, values, out, base);

    int perGranule = VALUES_PER_GRANULE * (length / (values + 1) + 1);
    int granuleShift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(perGranule);
    int[] ended = new int[granuleCount(length, granuleShift)];
    for (int granule = 0, value = 0; granule < ended.length; granule++) {
      while (value < values && ends[value] <= ((long) granule << granuleShift)) {
        value++;
      }
      ended[granule] = value;
    }
    Ascending granules = Ascending.write(ended, ended.length, out, base);

    List<TierLists> tiers = new ArrayList<>();
    for (int tier = 0; !small && tier < scheme.tiers().size(); tier++) {
      tiers.add(TierLists.write(scheme, tier, text, length, ends, values, out, base));
    }
    int size = Math.toIntExact(out.getFilePointer() - base);
    boolean continues = length > (values == 0 ? 0 : ends[values - 1]);
    return new Pack(
        size, length, values, continues, squares, endList, granuleShift, granules, coded, tiers);
  }

  private static int granuleCount(int length, int granuleShift) {
    return (length >>> granuleShift) + 2;
  }

  void describe(DataOutput meta) throws IOException {
    meta.writeVInt(size);
    meta.writeVInt(length);
    meta.writeVInt(values);
    meta.writeByte(
        (byte)
            ((continues ? CONTINUES : 0)
                | (coded == null ? 0 : CODED)
                | (tiers.isEmpty() ? 0 : LISTED)));
    meta.writeLong(Double.doubleToLongBits(squares));
    ends.describe(meta);
    meta.writeByte((byte) granuleShift);
    granules.describe(meta);
    if (coded != null) {
      coded.describe(meta);
    }
    for (TierLists tier : tiers) {
      tier.describe(meta);
    }
  }

  /** Reads what {@link #describe} wrote. */
  static Pack read(DataInput meta, Scheme scheme) throws IOException {
    int size = meta.readVInt();
    int length = meta.readVInt();
    int values = meta.readVInt();
    int flags = meta.readByte();
    boolean isCoded = (flags & CODED) != 0;
    if (size < 0
        || length < 0
        || length > scheme.packLength()
        || length > (isCoded ? 2L * TokenTable.MAX_LENGTH * size : size)
        || values < 0) {
      throw new CorruptIndexException("a pack of " + length + " bytes in " + size, meta);
    }
    double squares = Double.longBitsToDouble(meta.readLong());
    Ascending ends = Ascending.read(meta, values, size);
    int granuleShift = meta.readByte() & (Integer.SIZE - 1);
    Ascending granules = Ascending.read(meta, granuleCount(length, granuleShift), size);
    CodedText coded = isCoded ? CodedText.read(meta, scheme.blockCount(length), size) : null;
    List<TierLists> tiers = new ArrayList<>();
    for (int tier = 0; (flags & LISTED) != 0 && tier < scheme.tiers().size(); tier++) {
      tiers.add(TierLists.read(meta, size));
    }
    boolean continues = (flags & CONTINUES) != 0;
    return new Pack(
        size, length, values, continues, squares, ends, granuleShift, granules, coded, tiers);
  }
}
