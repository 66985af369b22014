package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomPatterns;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Whole-value queries must answer as Lucene's own do on a keyword field. */
public class TestAgainstKeywordField extends EverySourceTestCase {
  public TestAgainstKeywordField(TextSource source) {
    super(source);
  }

  public void testRandomPatterns() throws IOException {
    for (int round = atLeast(4); round > 0; round--) {
      RandomText text = new RandomText(random());
      List<List<String>> documents = text.documents(40, 700);
      boolean fold = random().nextInt(3) == 0;
      try (SampleIndex index = SampleIndex.randomized(source, documents);
          Directory directory = new ByteBuffersDirectory();
          DirectoryReader keywords = indexKeywords(directory, documents, fold)) {
        Comparison comparison = new Comparison(index, new IndexSearcher(keywords), fold);
        RandomPatterns patterns = new RandomPatterns(random(), text, documents);
        for (int i = 0; i < 20; i++) {
          String wildcard = patterns.wildcard();
          comparison.check(RabinKarpQuery.wildcard(FIELD, wildcard), WildcardQuery::new);
          comparison.checkRegexp(patterns.regexp(!fold));
        }
        for (int i = 0; i < 4; i++) {
          compareLiterals(comparison, patterns);
        }
      }
    }
  }

  private static void compareLiterals(Comparison comparison, RandomPatterns patterns)
      throws IOException {
    int[] value = patterns.value().codePoints().limit(200).toArray();
    int cut = random().nextInt(value.length + 1);
    comparison.check(RabinKarpQuery.equalTo(FIELD, patterns.value()), TermQuery::new);
    comparison.check(RabinKarpQuery.prefix(FIELD, new String(value, 0, cut)), PrefixQuery::new);
    comparison.check(
        RabinKarpQuery.suffix(FIELD, new String(value, cut, value.length - cut)),
        term -> new WildcardQuery(new Term(FIELD, "*" + RandomPatterns.escape(term.text()))));
    List<String> values =
        IntStream.range(0, random().nextInt(24)).mapToObj(i -> patterns.value()).toList();
    comparison.check(
        RabinKarpQuery.equalToAny(FIELD, values),
        new TermInSetQuery(
            FIELD,
            values.stream().map(v -> new BytesRef(Oracle.normalize(v, comparison.fold))).toList()));
  }

  /** To ignore case, Lucene's queries get folded patterns and folded keywords. */
  private record Comparison(SampleIndex index, IndexSearcher keywords, boolean fold) {
    void checkRegexp(String regexp) throws IOException {
      Query lucene;
      try {
        lucene = new RegexpQuery(new Term(FIELD, Oracle.normalize(regexp, fold)));
      } catch (TooComplexToDeterminizeException | IllegalArgumentException e) {
        return;
      }
      check(RabinKarpQuery.regexp(FIELD, regexp), lucene);
    }

    void check(RabinKarpQuery ours, Function<Term, Query> lucene) throws IOException {
      try {
        check(ours, lucene.apply(new Term(FIELD, Oracle.normalize(ours.getPattern(), fold))));
      } catch (TooComplexToDeterminizeException e) {
        assertEquals(index.search(ours.withoutFingerprints()), index.search(ours));
      }
    }

    void check(RabinKarpQuery exact, Query lucene) throws IOException {
      RabinKarpQuery ours = fold ? exact.ignoringCase() : exact;
      List<Integer> expected =
          Arrays.stream(keywords.search(lucene, 1000).scoreDocs)
              .map(hit -> hit.doc)
              .filter(id -> !index.deleted.contains(id))
              .sorted()
              .toList();
      assertEquals(ours.toString(), expected, index.search(ours));
      assertEquals(ours.toString(), expected, index.search(ours.scored()));
      if (index.deleted.isEmpty() && random().nextInt(30) == 0) {
        QueryUtils.check(random(), ours, index.searcher, false);
      }
    }
  }

  private static DirectoryReader indexKeywords(
      Directory directory, List<List<String>> documents, boolean fold) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (List<String> values : documents) {
        List<Field> fields = new ArrayList<>();
        for (String value : values) {
          fields.add(new StringField(FIELD, Oracle.normalize(value, fold), Field.Store.NO));
        }
        writer.addDocument(fields);
      }
    }
    return DirectoryReader.open(directory);
  }
}
