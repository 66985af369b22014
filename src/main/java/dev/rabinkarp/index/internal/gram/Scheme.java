package dev.rabinkarp.index.internal.gram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.lucene.index.FieldInfo;
import org.jspecify.annotations.Nullable;

/**
 * The validated parameters that, with the format version, decide which fingerprints a text gets and
 * how they are kept.
 *
 * @param packSize the most bytes of text in a pack; 0 for {@link Storage#TERMS}
 */
public record Scheme(
    Storage storage, List<Tier> tiers, int blockSize, int hashBits, long seed, int packSize) {
  /** Where the fingerprints go: into Lucene's terms, or into packs of coded or of plain text. */
  public enum Storage {
    TERMS,
    PACKED,
    FAST
  }

  /** The field attribute by which a field tells the doc-values format to pack it, and how. */
  public static final String ATTRIBUTE = "RabinKarpField.scheme";

  public static final int MAX_PACK_SIZE = 1 << 24;
  private static final int MIN_PACK_SIZE = 64;
  private static final int MAX_BLOCKS_PER_PACK = 1 << 15;
  private static final int MAX_TIERS = 8;
  private static final int MAX_SPAN = 256;
  private static final int MIN_BLOCK_SIZE = 8;
  private static final int MAX_BLOCK_SIZE = 1 << 16;
  private static final int MAX_HASH_BITS = 32;

  /** Checks the parameters. */
  public Scheme {
    tiers = List.copyOf(tiers);
    if (tiers.isEmpty() || tiers.size() > MAX_TIERS) {
      throw new IllegalArgumentException(
          "tiers must list from 1 to " + MAX_TIERS + " tiers, got " + tiers.size());
    }
    int previous = 0;
    for (Tier tier : tiers) {
      if (tier.k() <= previous || tier.k() > MAX_SPAN || tier.w() < 1 || tier.w() > MAX_SPAN) {
        throw new IllegalArgumentException(
            "tiers need k and w from 1 to " + MAX_SPAN + ", in order of rising k, got " + tiers);
      }
      previous = tier.k();
    }
    if (Integer.bitCount(blockSize) != 1
        || blockSize < MIN_BLOCK_SIZE
        || blockSize > MAX_BLOCK_SIZE) {
      throw new IllegalArgumentException(
          "blockSize must be a power of two from "
              + MIN_BLOCK_SIZE
              + " to "
              + MAX_BLOCK_SIZE
              + ", got "
              + blockSize);
    }
    if (hashBits < 1 || hashBits > MAX_HASH_BITS) {
      throw new IllegalArgumentException(
          "hashBits must be from 1 to " + MAX_HASH_BITS + ", got " + hashBits);
    }
    if (storage == Storage.TERMS && packSize != 0) {
      throw new IllegalArgumentException(
          "packSize applies only to the schemes \"packed\" and \"fast\"; choose one or leave it out");
    }
    if (storage != Storage.TERMS && (packSize < MIN_PACK_SIZE || packSize > MAX_PACK_SIZE)) {
      throw new IllegalArgumentException(
          "packSize must be from " + MIN_PACK_SIZE + " to " + MAX_PACK_SIZE + ", got " + packSize);
    }
  }

  /** Creates a scheme whose fingerprints are terms. */
  public Scheme(List<Tier> tiers, int blockSize, int hashBits, long seed) {
    this(Storage.TERMS, tiers, blockSize, hashBits, seed, 0);
  }

  /** Returns how a field is to be packed, or null if it is not. */
  public static @Nullable Scheme packedFor(FieldInfo field) {
    String scheme = field.getAttribute(ATTRIBUTE);
    return scheme == null ? null : parse(scheme);
  }

  /** Reads what {@link #toString} gives for a scheme with packs. */
  public static Scheme parse(String text) {
    String[] words = text.split("[ =]", -1);
    if (words.length == 12) {
      Scheme scheme =
          new Scheme(
              Storage.valueOf(words[1].toUpperCase(Locale.ROOT)),
              parseTiers(words[3]),
              Integer.parseInt(words[5]),
              Integer.parseInt(words[7]),
              Long.parseLong(words[9]),
              Integer.parseInt(words[11]));
      if (scheme.toString().equals(text)) {
        return scheme;
      }
    }
    throw new IllegalArgumentException("not a scheme with packs: \"" + text + "\"");
  }

  /** Parses tiers written as in {@code 3:1,8:9}. */
  public static List<Tier> parseTiers(String text) {
    List<Tier> tiers = new ArrayList<>();
    for (String pair : text.split(",", -1)) {
      int colon = pair.indexOf(':');
      try {
        int k = Integer.parseInt(pair.substring(0, Math.max(0, colon)).strip());
        tiers.add(new Tier(k, Integer.parseInt(pair.substring(colon + 1).strip())));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            "tiers must be pairs k:w between commas, as in \"3:1,8:9\", got \"" + text + "\"", e);
      }
    }
    return tiers;
  }

  /** Returns the tiers in the form that {@link #parseTiers} reads. */
  public String formatTiers() {
    StringJoiner text = new StringJoiner(",");
    for (Tier tier : tiers) {
      text.add(tier.toString());
    }
    return text.toString();
  }

  /** Returns the base-2 logarithm of the block size. */
  public int blockShift() {
    return Integer.numberOfTrailingZeros(blockSize);
  }

  /** Returns how many blocks a pack's text takes. */
  public int blockCount(int length) {
    return (length + blockSize - 1) >>> blockShift();
  }

  /** Returns the most bytes of text in a pack, which small blocks lower. */
  public int packLength() {
    return (int) Math.min(packSize, (long) blockSize * MAX_BLOCKS_PER_PACK);
  }

  /** Returns whether one of the tiers is {@link Tier#TRIGRAMS}. */
  public boolean hasTrigrams() {
    for (Tier tier : tiers) {
      if (tier.isExact()) {
        return true;
      }
    }
    return false;
  }

  // Spelled out, because linking a record's own methods adds to the start-up of every process.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Scheme that
            && storage == that.storage
            && packSize == that.packSize
            && blockSize == that.blockSize
            && hashBits == that.hashBits
            && seed == that.seed
            && formatTiers().equals(that.formatTiers()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(formatTiers(), blockSize, hashBits, seed, packSize);
  }

  /** Returns the options that give this scheme. For one with packs, this is stored. */
  @Override
  public String toString() {
    String options =
        "tiers="
            + formatTiers()
            + " blockSize="
            + blockSize
            + " hashBits="
            + hashBits
            + " seed="
            + seed;
    return storage == Storage.TERMS
        ? options
        : "scheme="
            + storage.name().toLowerCase(Locale.ROOT)
            + " "
            + options
            + " packSize="
            + packSize;
  }
}
