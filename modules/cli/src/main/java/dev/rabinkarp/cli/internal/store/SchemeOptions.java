package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.terms.TermsLayout;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an index's scheme. Without them an index keeps the one that it has. */
final class SchemeOptions {
  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description =
          "packed (the smallest that indexes every length; the default for a new index), fast,"
              + " terms or compact. An index that has another is rebuilt.")
  private @Nullable String scheme;

  @Option(
      names = "--tiers",
      paramLabel = "K:W,...",
      description = "The gram lengths and winnowing windows, in place of the scheme's.")
  private @Nullable String tiers;

  @Option(
      names = "--block-size",
      paramLabel = "BYTES",
      description = "How closely the index locates a gram, in place of the scheme's.")
  private @Nullable String blockSize;

  @Option(
      names = "--hash-bits",
      paramLabel = "N",
      description = "The width of a fingerprint, in place of the scheme's.")
  private @Nullable String hashBits;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the hash.")
  private @Nullable String seed;

  boolean isGiven() {
    return !given().isEmpty();
  }

  /** Returns the scheme of new documents, for an index whose {@code last} commit may not exist. */
  FingerprintScheme choose(@Nullable OpenIndex last) throws IOException {
    Map<String, String> options =
        scheme != null ? new HashMap<>() : parse(last == null ? "scheme=packed" : describe(last));
    options.putAll(given());
    return FingerprintScheme.fromOptions(options);
  }

  /** Returns whether the user has asked for a scheme that not all documents have. */
  boolean changes(OpenIndex last, FingerprintScheme chosen) throws IOException {
    return isGiven() && !Set.of(chosen.toString()).containsAll(inUse(last).keySet());
  }

  /** Returns an index's scheme as options. Of version 1, that is the one most documents have. */
  static String describe(OpenIndex index) throws IOException {
    String stored = index.commitData().get(Schema.SCHEME_KEY);
    if (stored == null) {
      Map<String, Integer> used = inUse(index);
      stored =
          used.isEmpty()
              ? FingerprintScheme.DEFAULT.toString()
              : Collections.max(used.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
    return stored.startsWith("scheme=") ? stored : "scheme=terms " + stored;
  }

  /** Counts the live documents of each scheme. */
  private static Map<String, Integer> inUse(OpenIndex index) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    for (LeafReaderContext leaf : index.reader().leaves()) {
      FieldInfo info = leaf.reader().getFieldInfos().fieldInfo(Schema.TEXT);
      SegmentField field = SegmentField.open(leaf.reader(), Schema.TEXT);
      if (field == null) {
        continue;
      }
      Bits live = leaf.reader().getLiveDocs();
      for (var layout : field.layouts()) {
        Scheme used = layout instanceof TermsLayout terms ? terms.scheme() : Scheme.packedFor(info);
        DocIdSetIterator docs = layout.documents();
        int count = 0;
        while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          count += live == null || live.get(docs.docID()) ? 1 : 0;
        }
        if (used != null && count > 0) {
          counts.merge(used.toString(), count, Integer::sum);
        }
      }
    }
    return counts;
  }

  private Map<String, String> given() {
    Map<String, String> options = new HashMap<>();
    options.compute("scheme", (key, none) -> scheme);
    options.compute("tiers", (key, none) -> tiers);
    options.compute("blockSize", (key, none) -> blockSize);
    options.compute("hashBits", (key, none) -> hashBits);
    options.compute("seed", (key, none) -> seed);
    return options;
  }

  private static Map<String, String> parse(String described) {
    Map<String, String> options = new HashMap<>();
    for (String option : described.split(" ", -1)) {
      int equals = option.indexOf('=');
      options.put(option.substring(0, equals), option.substring(equals + 1));
    }
    return options;
  }
}
