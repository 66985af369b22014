package dev.rabinkarp.bench.search;

import static dev.rabinkarp.bench.Setup.FIELD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.ValueQuery;
import dev.rabinkarp.bench.WildcardDesign;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.LiteralFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.NGramPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/** A way to index and to search for a literal. */
enum Contender {
  PACKED("packed"),
  FAST("fast"),
  TERMS("terms"),
  STOCK("terms, stock codec"),
  STORED("terms, stored field"),
  COMPACT("compact"),
  WILDCARD("(a) wildcard design"),
  POSITIONS("(b) positional trigrams"),
  RAREST("(c) rarest trigrams"),
  SCAN("(d) scan");

  private static final int RAREST_CLAUSES = 4;
  private static final int RAREST_LOOK_UPS = 24;

  final String label;

  Contender(String label) {
    this.label = label;
  }

  boolean canAnswer(String pattern) {
    return this != POSITIONS || pattern.codePointCount(0, pattern.length()) >= 3;
  }

  /** Returns how to index, with {@code options} applied to the schemes that have packs. */
  Setup layout(Map<String, String> options) {
    return switch (this) {
      case PACKED, FAST -> withPacks(options);
      case TERMS -> Setup.ours("terms", FingerprintScheme.DEFAULT);
      case STOCK -> Setup.stockCodec(FingerprintScheme.DEFAULT);
      case STORED -> Setup.storedField(FingerprintScheme.DEFAULT);
      case COMPACT -> Setup.ours("compact", FingerprintScheme.COMPACT);
      case POSITIONS -> Setup.positionalTrigrams();
      case WILDCARD, RAREST, SCAN -> Setup.wildcard();
    };
  }

  private Setup withPacks(Map<String, String> options) {
    Map<String, String> left = new HashMap<>(options);
    left.put("scheme", label);
    FingerprintScheme scheme = FingerprintScheme.fromOptions(left);
    if (!left.isEmpty()) {
      throw new IllegalArgumentException("unknown scheme options: " + left);
    }
    return Setup.ours(label + scheme.toString().replaceAll("\\D+", "_"), scheme);
  }

  Query query(IndexReader reader, String pattern) throws IOException {
    return switch (this) {
      case PACKED, FAST, TERMS, STOCK, STORED, COMPACT -> new RabinKarpQuery(FIELD, pattern);
      case WILDCARD -> WildcardDesign.query(List.of(pattern));
      case POSITIONS -> phrase(pattern);
      case RAREST -> rarest(reader, pattern);
      case SCAN -> scan(pattern);
    };
  }

  private static Query phrase(String pattern) {
    int[] codePoints = pattern.codePoints().toArray();
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    for (int i = 0; i + 3 <= codePoints.length; i++) {
      phrase.add(new Term(FIELD, new String(codePoints, i, 3)));
    }
    return new ConstantScoreQuery(new NGramPhraseQuery(3, phrase.build()));
  }

  private static Query rarest(IndexReader reader, String pattern) throws IOException {
    List<Term> trigrams = WildcardDesign.trigrams(pattern);
    Map<Term, Integer> frequencies = new HashMap<>();
    for (int i = 0; i < trigrams.size(); i += 1 + trigrams.size() / RAREST_LOOK_UPS) {
      frequencies.put(trigrams.get(i), reader.docFreq(trigrams.get(i)));
    }
    List<Term> terms = new ArrayList<>(frequencies.keySet());
    terms.sort(Comparator.comparing(term -> frequencies.getOrDefault(term, 0)));
    LiteralFinder finder = new LiteralFinder(new Literal(pattern.getBytes(UTF_8), false));
    return new ValueQuery(
        WildcardDesign.all(terms.stream().limit(RAREST_CLAUSES).map(TermQuery::new).toList()),
        value -> {
          finder.reset(value.bytes, value.offset, value.offset + value.length);
          return finder.next();
        });
  }

  /** Read as Latin-1, bytes need no decoding and {@code indexOf} is the JDK's vector intrinsic. */
  private static Query scan(String pattern) {
    String bytes = new String(pattern.getBytes(UTF_8), ISO_8859_1);
    return new ValueQuery(
        new MatchAllDocsQuery(),
        value -> new String(value.bytes, value.offset, value.length, ISO_8859_1).contains(bytes));
  }
}
