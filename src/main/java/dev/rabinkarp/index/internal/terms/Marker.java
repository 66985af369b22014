package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.Scheme;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.util.BytesRef;

/**
 * The first term of every value, which makes an index self-describing: the format version, the
 * scheme, and whether the text is in doc values or in the stored field.
 */
public record Marker(Scheme scheme, boolean inDocValues) {
  /** Covers all that decides terms and text: this package's hashing, encodings and case table. */
  public static final int FORMAT_VERSION = 1;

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

  /** Reads a term that starts with {@link #PREFIX}. */
  static Marker parse(String field, BytesRef term) {
    // A marker is ASCII, but another analyzer's term may start like one and not even be UTF-8.
    String text = new String(term.bytes, term.offset, term.length, StandardCharsets.US_ASCII);
    String[] parts = text.substring(PREFIX.length).split(";", -1);
    try {
      int version = Integer.parseInt(parts[0]);
      if (version > FORMAT_VERSION) {
        throw Unanswerable.futureFormat(field, version);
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
      throw Unanswerable.alteredText(field, "a marker term is malformed: " + e.getMessage());
    }
    throw Unanswerable.alteredText(field, "a marker term is malformed");
  }
}
