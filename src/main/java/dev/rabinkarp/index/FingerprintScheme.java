package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Scheme.Storage;
import dev.rabinkarp.index.internal.gram.Tier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How text is fingerprinted. A scheme decides size and speed, never answers. It is recorded in the
 * index, so queries need not be told of it, and one index may mix several. Immutable.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class FingerprintScheme {
  /**
   * Every trigram, and a fingerprint in any 16 characters, as Lucene terms. It needs no codec, and
   * patterns of any length use the index. As an option it is {@code terms}, or {@code default}.
   */
  public static final FingerprintScheme DEFAULT =
      new FingerprintScheme(new Scheme(Scheme.parseTiers("3:1,8:9"), 1024, 16, 0));

  /** A much smaller index, with a fingerprint in any 32 characters. Shorter patterns may scan. */
  public static final FingerprintScheme COMPACT =
      new FingerprintScheme(new Scheme(Scheme.parseTiers("8:25"), 4096, 14, 0));

  /**
   * The smallest scheme: text and index together take less room than the text. {@link
   * RabinKarpCodec} codes the text and builds the index; without that codec, searches scan.
   */
  public static final FingerprintScheme PACKED = withPacks(Storage.PACKED);

  /**
   * Like {@link #PACKED}, but the text is kept as it is: larger, and quicker to build and search.
   */
  public static final FingerprintScheme FAST = withPacks(Storage.FAST);

  final Scheme scheme;

  /** Made on first use. Threads may each make their own, since it is immutable. */
  private @Nullable FieldTypes types;

  private FingerprintScheme(Scheme scheme) {
    this.scheme = scheme;
  }

  private static FingerprintScheme withPacks(Storage storage) {
    return new FingerprintScheme(
        new Scheme(storage, Scheme.parseTiers("3:1,8:9"), 512, 16, 0, Scheme.MAX_PACK_SIZE));
  }

  FieldTypes types() {
    FieldTypes known = types;
    if (known == null) {
      known = new FieldTypes(scheme);
      types = known;
    }
    return known;
  }

  private FingerprintScheme with(List<Tier> tiers, int blockSize, int hashBits, long seed) {
    return new FingerprintScheme(
        new Scheme(scheme.storage(), tiers, blockSize, hashBits, seed, scheme.packSize()));
  }

  /**
   * Reads a scheme from configuration, and removes the keys that it knows from {@code options}:
   * {@code scheme} ({@code packed}, {@code fast}, {@code compact}, or {@code terms}, which is also
   * called {@code default} and is what no name gives), and {@code tiers}, {@code blockSize}, {@code
   * hashBits}, {@code seed} and {@code packSize}, which change it as the methods of those names do.
   *
   * @param options a modifiable map
   * @return the scheme that the options describe
   * @throws IllegalArgumentException if a value is invalid
   */
  public static FingerprintScheme fromOptions(Map<String, String> options) {
    Scheme base = named(options.remove("scheme")).scheme;
    String tiers = options.remove("tiers");
    return new FingerprintScheme(
        new Scheme(
            base.storage(),
            tiers == null ? base.tiers() : Scheme.parseTiers(tiers),
            (int) number(options, "blockSize", base.blockSize(), Integer.MAX_VALUE),
            (int) number(options, "hashBits", base.hashBits(), Integer.MAX_VALUE),
            number(options, "seed", base.seed(), Long.MAX_VALUE),
            (int) number(options, "packSize", base.packSize(), Integer.MAX_VALUE)));
  }

  private static FingerprintScheme named(@Nullable String name) {
    return switch (name == null ? "terms" : name) {
      case "terms", "default" -> DEFAULT;
      case "compact" -> COMPACT;
      case "packed" -> PACKED;
      case "fast" -> FAST;
      default ->
          throw new IllegalArgumentException(
              "scheme must be \"packed\", \"fast\", \"terms\" or \"compact\", got \""
                  + name
                  + "\"");
    };
  }

  private static long number(Map<String, String> options, String key, long otherwise, long max) {
    String value = options.remove(key);
    if (value == null) {
      return otherwise;
    }
    long number;
    try {
      number = Long.parseLong(value.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(key + " must be a whole number, got \"" + value + "\"", e);
    }
    if (number > max || number < -max - 1) {
      throw new IllegalArgumentException(key + " is far out of range: " + value);
    }
    return number;
  }

  /**
   * Chooses the tiers. A tier {@code k:w} keeps the least fingerprint of every {@code w}
   * consecutive grams of {@code k} code points, and so serves every pattern of {@code k + w - 1} or
   * more. The tier {@code 3:1} is stored unhashed and serves shorter patterns too.
   *
   * @param tiers up to 8 pairs in order of rising {@code k}, such as {@code "3:1,8:9"}; {@code k}
   *     and {@code w} range from 1 to 256
   * @return a copy with these tiers
   * @throws IllegalArgumentException if the tiers are malformed or out of range
   */
  public FingerprintScheme withTiers(String tiers) {
    return with(Scheme.parseTiers(tiers), scheme.blockSize(), scheme.hashBits(), scheme.seed());
  }

  /**
   * Chooses how closely a fingerprint is located. Smaller blocks make a larger index and leave less
   * text to verify.
   *
   * @param blockSize bytes of UTF-8, a power of two from 8 to 65,536
   * @return a copy with this block size
   * @throws IllegalArgumentException if the size is no power of two, or out of range
   */
  public FingerprintScheme withBlockSize(int blockSize) {
    return with(scheme.tiers(), blockSize, scheme.hashBits(), scheme.seed());
  }

  /**
   * Chooses how much of a hash is kept. Fewer bits index faster and smaller, and collide more.
   *
   * @param hashBits from 1 to 32; {@link #PACKED} and {@link #FAST} use at most 16
   * @return a copy with this many bits
   * @throws IllegalArgumentException if the number is out of range
   */
  public FingerprintScheme withHashBits(int hashBits) {
    return with(scheme.tiers(), scheme.blockSize(), hashBits, scheme.seed());
  }

  /**
   * Chooses the hash function, so that the writers of a text cannot foresee its collisions.
   *
   * @param seed any number
   * @return a copy with this seed
   */
  public FingerprintScheme withSeed(long seed) {
    return with(scheme.tiers(), scheme.blockSize(), scheme.hashBits(), seed);
  }

  /**
   * Chooses how much text {@link #PACKED} or {@link #FAST} indexes at once. Each flush and merge
   * needs about six times that on the heap. Smaller packs make a larger and slower index.
   *
   * @param packSize bytes of UTF-8, from 64 to 16,777,216, which is the default
   * @return a copy with this pack size
   * @throws IllegalArgumentException if the size is out of range, or this scheme has no packs
   */
  public FingerprintScheme withPackSize(int packSize) {
    return new FingerprintScheme(
        new Scheme(
            scheme.storage(),
            scheme.tiers(),
            scheme.blockSize(),
            scheme.hashBits(),
            scheme.seed(),
            packSize));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FingerprintScheme that && scheme.equals(that.scheme);
  }

  @Override
  public int hashCode() {
    return scheme.hashCode();
  }

  @Override
  public String toString() {
    return scheme.toString();
  }
}
