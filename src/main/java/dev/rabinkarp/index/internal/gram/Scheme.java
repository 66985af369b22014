package dev.rabinkarp.index.internal.gram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The validated parameters that, with the format version, decide which terms a text gets. */
public record Scheme(List<Tier> tiers, int blockSize, int hashBits, long seed) {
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
            && blockSize == that.blockSize
            && hashBits == that.hashBits
            && seed == that.seed
            && formatTiers().equals(that.formatTiers()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(formatTiers(), blockSize, hashBits, seed);
  }
}
