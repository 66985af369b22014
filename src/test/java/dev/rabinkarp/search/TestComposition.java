package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.join.BitSetProducer;
import org.apache.lucene.search.join.QueryBitSetProducer;
import org.apache.lucene.search.join.ScoreMode;
import org.apache.lucene.search.join.ToChildBlockJoinQuery;
import org.apache.lucene.search.join.ToParentBlockJoinQuery;
import org.apache.lucene.store.Directory;

/** Our queries as parts of Lucene's. */
public class TestComposition extends EverySourceTestCase {
  private final RandomText text = new RandomText(random(), "abc");

  /** A query, and what it asks of a value. */
  private record Clause(Query query, Predicate<String> test) {
    boolean matches(List<String> values) {
      return values.stream().anyMatch(test);
    }
  }

  public TestComposition(TextSource source) {
    super(source);
  }

  private Clause clause() {
    String a = text.text(1 + random().nextInt(5));
    String b = text.text(1 + random().nextInt(4));
    return switch (random().nextInt(5)) {
      case 0 -> clause(new RabinKarpQuery(FIELD, a), value -> value.contains(a));
      case 1 ->
          clause(RabinKarpQuery.anyOf(FIELD, List.of(a, b)), v -> v.contains(a) || v.contains(b));
      case 2 -> clause(RabinKarpQuery.prefix(FIELD, b), value -> value.startsWith(b));
      case 3 ->
          clause(
              RabinKarpQuery.wildcard(FIELD, "*" + a + "*" + b),
              v -> v.matches(".*" + a + ".*" + b));
      default -> {
        String regexp = ".*(" + a + "|" + b + "c+)a.*";
        yield clause(RabinKarpQuery.regexp(FIELD, regexp), value -> value.matches(regexp));
      }
    };
  }

  private static Clause clause(RabinKarpQuery query, Predicate<String> test) {
    return new Clause(random().nextBoolean() ? query : query.scored(), test);
  }

  public void testBooleanQuery() throws IOException {
    List<List<String>> documents = text.documents(150, 200);
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      for (int i = 0; i < 40; i++) {
        Clause required = clause();
        Clause excluded = clause();
        List<Clause> optional = List.of(clause(), clause(), clause());
        int least = random().nextInt(3);
        BooleanQuery.Builder builder =
            new BooleanQuery.Builder()
                .add(required.query, random().nextBoolean() ? Occur.MUST : Occur.FILTER)
                .add(excluded.query, Occur.MUST_NOT)
                .setMinimumNumberShouldMatch(least);
        optional.forEach(clause -> builder.add(clause.query, Occur.SHOULD));
        List<Integer> expected =
            IntStream.range(0, documents.size())
                .filter(id -> !index.deleted.contains(id))
                .filter(id -> required.matches(documents.get(id)))
                .filter(id -> !excluded.matches(documents.get(id)))
                .filter(
                    id ->
                        optional.stream().filter(c -> c.matches(documents.get(id))).count()
                            >= least)
                .boxed()
                .toList();
        assertEquals(builder.build().toString(), expected, index.search(builder.build()));
        assertEquals(expected.size(), index.searcher.count(builder.build()));
      }
    }
  }

  public void testBlockJoins() throws IOException {
    int block = 4;
    List<List<String>> documents = text.documents(25 * block, 60);
    try (Directory directory = newDirectory()) {
      indexBlocks(directory, documents, block);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        Query isParent = new TermQuery(new Term("parent", "yes"));
        BitSetProducer parents = new QueryBitSetProducer(isParent);
        for (int i = 0; i < 20; i++) {
          Clause clause = clause();
          List<Integer> expectedParents = new ArrayList<>();
          List<Integer> expectedChildren = new ArrayList<>();
          for (int parent = block - 1; parent < documents.size(); parent += block) {
            if (documents.subList(parent - block + 1, parent).stream().anyMatch(clause::matches)) {
              expectedParents.add(parent);
            }
            if (clause.matches(documents.get(parent))) {
              IntStream.range(parent - block + 1, parent).forEach(expectedChildren::add);
            }
          }
          Query children = with(clause.query, isParent, Occur.MUST_NOT);
          ScoreMode mode = RandomPicks.randomFrom(random(), ScoreMode.values());
          assertEquals(
              expectedParents,
              search(searcher, new ToParentBlockJoinQuery(children, parents, mode)));
          assertEquals(
              expectedChildren,
              search(
                  searcher,
                  new ToChildBlockJoinQuery(with(clause.query, isParent, Occur.FILTER), parents)));
        }
      }
    }
  }

  private void indexBlocks(Directory directory, List<List<String>> documents, int block)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(source.codec(FIELD))
            .setMaxBufferedDocs(40)
            .setMergePolicy(newLogMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int first = 0; first < documents.size(); first += block) {
        List<Document> family = new ArrayList<>();
        for (List<String> values : documents.subList(first, first + block)) {
          Document document = new Document();
          source.add(document, FIELD, values, FingerprintScheme.DEFAULT);
          family.add(document);
        }
        family.get(block - 1).add(new StringField("parent", "yes", Field.Store.NO));
        writer.addDocuments(family);
      }
    }
  }

  private static Query with(Query query, Query other, Occur occur) {
    return new BooleanQuery.Builder().add(query, Occur.MUST).add(other, occur).build();
  }

  private static List<Integer> search(IndexSearcher searcher, Query query) throws IOException {
    ScoreDoc[] hits = searcher.search(query, 1000).scoreDocs;
    return Arrays.stream(hits).map(hit -> hit.doc).sorted().toList();
  }
}
