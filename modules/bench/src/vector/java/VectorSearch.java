import java.util.Arrays;
import java.util.function.ToIntFunction;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Tests a pattern's first, middle and last byte at a vector of places at once. The benchmark
 * compiles this itself, because javac cannot be kept from warning about an incubating module.
 */
public final class VectorSearch implements ToIntFunction<byte[]> {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;

  private final byte[] pattern;

  public VectorSearch(byte[] pattern) {
    this.pattern = pattern;
  }

  @Override
  public int applyAsInt(byte[] text) {
    int last = pattern.length - 1;
    int at = 0;
    for (; at + last + SPECIES.length() <= text.length; at += SPECIES.length()) {
      VectorMask<Byte> hits = agree(text, at, 0).and(agree(text, at, last / 2));
      hits = hits.and(agree(text, at, last));
      if (hits.anyTrue()) {
        for (int lane = hits.firstTrue(), end = hits.lastTrue(); lane <= end; lane++) {
          if (matches(text, at + lane)) {
            return at + lane;
          }
        }
      }
    }
    for (; at + last < text.length; at++) {
      if (matches(text, at)) {
        return at;
      }
    }
    return -1;
  }

  private VectorMask<Byte> agree(byte[] text, int at, int offset) {
    return ByteVector.fromArray(SPECIES, text, at + offset).eq(pattern[offset]);
  }

  private boolean matches(byte[] text, int at) {
    return text[at] == pattern[0]
        && Arrays.equals(pattern, 0, pattern.length, text, at, at + pattern.length);
  }
}
