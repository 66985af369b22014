package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.source.Unanswerable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The first term of every value, which makes an index self-describing: the format version, the
 * scheme, and whether the text is in doc values or in the stored field.
 */
public record Marker(Scheme scheme, boolean inDocValues) {
  /** Covers all that decides terms and text: hashing, encodings and the case table. */
  public static final int FORMAT_VERSION = 1;

  /** The format whose grams are not terms. Its documents have {@link #PACKED} and nothing else. */
  private static final int PACKED_VERSION = 2;

  public static final int NEWEST_VERSION = PACKED_VERSION;

  static final BytesRef PACKED = new BytesRef("\0Rk" + PACKED_VERSION);

  /** Has both cases, so that a filter which changes the case of terms destroys it. */
  static final BytesRef PREFIX = new BytesRef("\0Rk");

  /** Returns the term, such as {@code \0Rk1;3:1,8:9;1024;16;0;d}. */
  public BytesRef term() {
    return new BytesRef(
        PREFIX.utf8ToString()
            + String.join(
                ";",
                Integer.toString(FORMAT_VERSION),
                scheme.formatTiers(),
                Integer.toString(scheme.blockSize()),
                Integer.toString(scheme.hashBits()),
                Long.toString(scheme.seed()),
                inDocValues ? "d" : "s"));
  }

  /** Returns the postings of a marker that the field is known to have. */
  static PostingsEnum postings(Terms terms, BytesRef marker, int flags) throws IOException {
    TermsEnum each = terms.iterator();
    if (!each.seekExact(marker)) {
      throw new CorruptIndexException("a marker term has vanished", terms.toString());
    }
    return each.postings(null, flags);
  }

  /**
   * Reads a term that starts with {@link #PREFIX}, or returns null if it is no marker of format 1.
   *
   * @throws IllegalStateException if it is one of a format yet to come
   */
  static @Nullable Marker parse(String field, BytesRef term) {
    // A marker is ASCII, but another analyzer's term may start like one and not even be UTF-8.
    String text = new String(term.bytes, term.offset, term.length, StandardCharsets.US_ASCII);
    String[] parts = text.substring(PREFIX.length).split(";", -1);
    try {
      int version = Integer.parseInt(parts[0]);
      if (version > NEWEST_VERSION) {
        throw Unanswerable.futureFormat(field, version, NEWEST_VERSION);
      }
      if (parts.length == 6) {
        Scheme scheme =
            new Scheme(
                Scheme.parseTiers(parts[1]),
                Integer.parseInt(parts[2]),
                Integer.parseInt(parts[3]),
                Long.parseLong(parts[4]));
        Marker marker = new Marker(scheme, parts[5].equals("d"));
        if (marker.term().equals(term)) {
          return marker;
        }
      }
    } catch (IllegalArgumentException e) {
      return null;
    }
    return null;
  }
}
