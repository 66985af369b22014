package dev.rabinkarp.repeats;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.count.Scope;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Every answer equals the oracle's, whatever the index, memory, threads and hash. */
public class TestRepeatsAgainstOracle extends RepeatsTestCase {
  private static final Term CHOSEN = new Term("tag", "chosen");
  private static final Term DELETED = new Term("tag", "deleted");

  public void testRandomTexts() throws IOException {
    for (int round = atLeast(60); round > 0; round--) {
      int[] source = randomText(randomAlphabet(), TestUtil.nextInt(random(), 1, 600));
      boolean disjoint = random().nextBoolean();
      List<String> texts = new ArrayList<>();
      for (int count = TestUtil.nextInt(random(), 1, 6), i = 0; i < count; i++) {
        texts.add(
            disjoint
                ? new String(source, source.length / count * i, source.length / count)
                : randomPart(source, 200) + randomPart(source, 50));
      }
      check(texts, source);
    }
  }

  public void testFibonacciAndThueMorseWords() throws IOException {
    String fibonacci = "a";
    String thueMorse = "a";
    for (int i = 0; i < 12; i++) {
      fibonacci = fibonacci.replace("a", "aB").replace('b', 'a').replace('B', 'b');
      thueMorse += thueMorse.replace('a', 'B').replace('b', 'a').replace('B', 'b');
    }
    check(List.of(fibonacci, fibonacci.substring(100)), fibonacci.codePoints().toArray());
    List<String> halves = List.of(thueMorse.substring(0, 3000), thueMorse.substring(2048));
    assertAnswers(new Repeats(index(halves), FIELD), numbered(halves), List.of(), 1030);
  }

  public void testRunsOfManyLengths() throws IOException {
    for (String unit : List.of("a", "ab", "aab😀")) {
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        texts.add(unit.repeat(random().nextInt(60)) + "x" + unit.repeat(random().nextInt(60)));
      }
      check(texts, unit.repeat(9).codePoints().toArray());
    }
  }

  public void testCharactersAcrossBlocks() throws IOException {
    int[] source = randomText("😀😁雨é", 6000);
    List<String> texts = List.of(new String(source, 0, source.length));
    List<String> boilerplate = List.of(new String(source, 3000, 12));
    assertAnswers(new Repeats(index(texts), FIELD), numbered(texts), boilerplate, 15);
  }

  public void testShardsSegmentsValuesDeletionsAndFilter() throws IOException {
    for (int round = atLeast(12); round > 0; round--) {
      int[] source = randomText(randomAlphabet(), 200);
      SortedMap<Integer, List<String>> live = new TreeMap<>();
      SortedMap<Integer, List<String>> chosen = new TreeMap<>();
      IndexReader[] shards = new IndexReader[TestUtil.nextInt(random(), 1, 3)];
      for (int i = 0, base = 0; i < shards.length; base += shards[i++].maxDoc()) {
        shards[i] = randomShard(source, base, live, chosen);
      }
      Repeats repeats = new Repeats(closeLater(new MultiReader(shards, false)), FIELD);
      assertAnswers(repeats, live, List.of(), randomK());
      assertAnswers(repeats.filteredBy(new TermQuery(CHOSEN)), chosen, List.of(), randomK());
      assertAnswers(repeats, live, List.of(randomPart(source, 9)), randomK());
    }
  }

  private IndexReader randomShard(
      int[] source,
      int base,
      SortedMap<Integer, List<String>> live,
      SortedMap<Integer, List<String>> chosen)
      throws IOException {
    boolean stored = random().nextBoolean();
    IndexWriter writer = newWriter(new IndexWriterConfig(closeLater(new RabinKarpAnalyzer())));
    for (int doc = base, end = base + random().nextInt(10); doc < end; doc++) {
      List<String> values = new ArrayList<>();
      Document document = new Document();
      for (int i = random().nextInt(4); i > 0; i--) {
        values.add(randomPart(source, 40));
        document.add(new TextField(FIELD, values.get(values.size() - 1), Field.Store.YES));
      }
      document = stored || values.isEmpty() ? document : document(values);
      // A segment ends with a live document, or it would be dropped and ids would change.
      boolean flush = doc == end - 1 || random().nextInt(3) == 0;
      if (!flush && random().nextInt(4) == 0) {
        document.add(new StringField(DELETED.field(), DELETED.text(), Field.Store.NO));
      } else if (!values.isEmpty()) {
        live.put(doc, values);
      }
      if (random().nextBoolean()) {
        document.add(new StringField(CHOSEN.field(), CHOSEN.text(), Field.Store.NO));
        if (live.containsKey(doc)) {
          chosen.put(doc, values);
        }
      }
      writer.addDocument(document);
      if (flush) {
        writer.flush();
      }
    }
    writer.deleteDocuments(DELETED);
    return closeLater(DirectoryReader.open(writer));
  }

  private void check(List<String> texts, int[] source) throws IOException {
    Repeats repeats = over(texts);
    assertAnswers(repeats, numbered(texts), List.of(), randomK());
    List<String> boilerplate = new ArrayList<>();
    for (int i = random().nextInt(4); i > 0; i--) {
      boilerplate.add(randomPart(source, 25));
    }
    assertAnswers(repeats, numbered(texts), boilerplate, randomK());
  }

  private Repeats over(List<String> texts) throws IOException {
    return random().nextBoolean() ? new Repeats(index(texts), FIELD) : new Repeats(inParts(texts));
  }

  /** Returns a source whose parts have any number of documents, as chars or as bytes. */
  private static DocumentSource inParts(List<String> texts) {
    int parts = TestUtil.nextInt(random(), 1, 200);
    boolean asBytes = random().nextBoolean();
    return new DocumentSource() {
      @Override
      public int parts() {
        return parts;
      }

      @Override
      public void read(int part, Sink sink) throws IOException {
        for (String text :
            texts.subList(texts.size() * part / parts, texts.size() * (part + 1) / parts)) {
          if (asBytes) {
            BytesRef padded = new BytesRef("é" + text);
            sink.addUtf8(new BytesRef(padded.bytes, 2, padded.length - 2));
          } else {
            sink.add(text);
          }
        }
      }
    };
  }

  /** Returns parts of the documents, joined anew. */
  private static List<String> mixtures(Map<Integer, List<String>> documents) {
    int[] all =
        documents.values().stream()
            .flatMap(List::stream)
            .flatMapToInt(String::codePoints)
            .toArray();
    return Stream.generate(() -> randomPart(all, 150) + randomPart(all, 30))
        .limit(random().nextInt(6))
        .toList();
  }

  private static int randomK() {
    return TestUtil.nextInt(random(), 1, random().nextBoolean() ? 6 : 70);
  }

  private static SortedMap<Integer, List<String>> numbered(List<String> texts) {
    SortedMap<Integer, List<String>> documents = new TreeMap<>();
    texts.forEach(text -> documents.put(documents.size(), List.of(text)));
    return documents;
  }

  private void assertAnswers(
      Repeats plain, SortedMap<Integer, List<String>> documents, List<String> boilerplate, int k)
      throws IOException {
    Scope scope = RandomPicks.randomFrom(random(), Scope.values());
    int minLength = random().nextBoolean() ? Integer.MAX_VALUE : TestUtil.nextInt(random(), 1, 20);
    int maxPlaces = random().nextInt(4) > 0 ? Integer.MAX_VALUE : random().nextInt(5);
    int limit = random().nextBoolean() ? Integer.MAX_VALUE : random().nextInt(5);
    List<String> reference = scope == Scope.BETWEEN_CORPORA ? mixtures(documents) : List.of();
    Map<Integer, List<String>> both = new LinkedHashMap<>();
    reference.forEach(text -> both.put(~both.size(), List.of(text)));
    both.putAll(documents);
    Reading reading = new Reading(random().nextInt(3) == 0, random().nextInt(3) == 0);
    Repeats repeats =
        switch (scope) {
          case BETWEEN_CORPORA -> plain.against(over(reference));
          case ANYWHERE -> plain;
          case WITHIN_DOCUMENTS -> plain.withinDocuments();
          case ACROSS_DOCUMENTS -> plain.acrossDocuments();
        };
    repeats = reading.ignoresCase() ? repeats.ignoringCase() : repeats;
    repeats = repeats.ignoring(boilerplate, minLength).withMaxPlaces(maxPlaces);
    repeats = reading.ignoresSpace() ? repeats.ignoringSpace() : repeats;
    repeats = squeezed(repeats, TestUtil.nextInt(random(), 1, 3), 1 << (11 + random().nextInt(10)));
    if (random().nextInt(3) == 0) {
      repeats = withHashBits(repeats, random().nextInt(4));
    }
    OracleText text = new OracleText(both, reading, boilerplate, minLength);
    RepeatsOracle oracle = new RepeatsOracle(text, scope);
    String context = "k=" + k + " " + scope + " " + reading + both + " ignoring " + boilerplate;
    try (Directory temporary = new ByteBuffersDirectory()) {
      repeats = repeats.with(settings -> settings.resources.temporaryDirectory = temporary);
      assertEquals(context, oracle.coverage(k), coverage(repeats, k));
      assertEquals(context, oracle.passages(k, maxPlaces), passages(repeats, k));
      assertEquals(context, oracle.frequentGrams(k, limit), repeats.frequentGrams(k, limit));
      assertEquals(context, oracle.passages(1, maxPlaces).stream().findFirst(), repeats.longest());
      assertCuts(context, repeats, k, text, oracle);
      assertSharing(context, repeats, k, text, scope == Scope.BETWEEN_CORPORA);
      assertEquals(List.of(), List.of(temporary.listAll()));
    }
  }

  private static void assertCuts(
      String context, Repeats repeats, int k, OracleText text, RepeatsOracle oracle)
      throws IOException {
    CutRule rule =
        new CutRule(
            RandomPicks.randomFrom(random(), CutRule.Keep.values()),
            RandomPicks.randomFrom(random(), CutRule.Snap.values()),
            random().nextInt(random().nextBoolean() ? 2 : 40));
    CutsOracle expected =
        new CutsOracle(
            text,
            rule.keep() == CutRule.Keep.FIRST ? oracle.laterCopies(k) : oracle.coverage(k),
            rule);
    String message = rule + " " + context;
    try (Deduplication found = repeats.dedupe(k, rule)) {
      List<DocumentCuts> all = new ArrayList<>();
      found.forEach(all::add);
      assertEquals(message, expected.documents, all);
      Collections.shuffle(all, random());
      for (DocumentCuts cuts : all) {
        assertEquals(message, cuts, found.cuts(cuts.doc()));
      }
      assertEquals(message, expected.totals(), found.totals());
      int limit = random().nextInt(20);
      assertEquals(message, expected.costliest(limit), found.costliest(limit));
      List<DocumentCoverage> covered = new ArrayList<>();
      assertEquals(message, found.coverage(), found.coverage(covered::add));
      assertEquals(message, oracle.coverage(k), covered);
    }
  }

  private static void assertSharing(
      String context, Repeats repeats, int k, OracleText text, boolean against) throws IOException {
    int maxHolders =
        random().nextInt(4) == 0
            ? Integer.MAX_VALUE
            : TestUtil.nextInt(random(), against ? 1 : 2, 4);
    SharingOracle expected = new SharingOracle(text, against, k, maxHolders);
    String message = maxHolders + " holders, " + context;
    List<Attribution> sources = new ArrayList<>();
    assertEquals(message, expected.totals(), repeats.sources(k, maxHolders, sources::add));
    assertEquals(message, expected.sources(), sources);
    if (!against) {
      List<DocumentPair> pairs = new ArrayList<>();
      assertEquals(message, expected.totals(), repeats.pairs(k, maxHolders, pairs::add));
      assertEquals(message, expected.pairs(), pairs);
    }
  }
}
