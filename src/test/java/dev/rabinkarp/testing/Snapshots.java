package dev.rabinkarp.testing;

import static dev.rabinkarp.testing.SampleIndex.FIELD;
import static dev.rabinkarp.testing.SampleIndex.ID;
import static org.junit.Assert.assertEquals;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.Bits;

/**
 * Random changes to an index, and a check that any snapshot of it answers as the oracle does. Each
 * document bears the number of its text, so a snapshot tells what it ought to hold. Thread-safe.
 */
public final class Snapshots {
  private static final String TEXT_NUMBER = "text";

  private final TextSource source;
  private final List<List<String>> texts;
  private final List<FingerprintScheme> schemes;
  private final List<String> patterns;

  public Snapshots(Random random, TextSource source, int count, int maxLength) {
    RandomText text = new RandomText(random);
    this.source = source;
    texts = text.documents(count, maxLength);
    schemes = List.of(FingerprintScheme.DEFAULT, RandomText.scheme(random));
    patterns = Stream.generate(() -> text.pattern(texts)).limit(200).toList();
  }

  /** Adds, replaces or deletes a document. */
  public void change(Random random, IndexWriter writer) throws IOException {
    Term id = new Term(ID, Integer.toString(random.nextInt(texts.size())));
    if (random.nextInt(6) == 0) {
      writer.deleteDocuments(id);
      return;
    }
    int number = random.nextInt(texts.size());
    Document document = new Document();
    document.add(new StringField(ID, id.text(), Field.Store.NO));
    document.add(new NumericDocValuesField(TEXT_NUMBER, number));
    source.add(document, FIELD, texts.get(number), schemes.get(random.nextInt(2)));
    writer.updateDocument(id, document);
  }

  /** Checks one random search. */
  public void check(Random random, IndexReader reader) throws IOException {
    String pattern = patterns.get(random.nextInt(patterns.size()));
    boolean ignoreCase = random.nextBoolean();
    RabinKarpQuery query =
        random.nextInt(4) == 0
            ? RabinKarpQuery.anyOf(FIELD, List.of(pattern, "not in any text"))
            : new RabinKarpQuery(FIELD, pattern);
    Set<Integer> found = new TreeSet<>();
    for (ScoreDoc hit :
        new IndexSearcher(reader)
            .search(ignoreCase ? query.ignoringCase() : query, reader.maxDoc() + 1)
            .scoreDocs) {
      found.add(hit.doc);
    }
    Set<Integer> expected = new TreeSet<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits live = leaf.reader().getLiveDocs();
      NumericDocValues numbers = DocValues.getNumeric(leaf.reader(), TEXT_NUMBER);
      while (numbers.nextDoc() < leaf.reader().maxDoc()) {
        List<String> values = texts.get((int) numbers.longValue());
        if ((live == null || live.get(numbers.docID()))
            && !Oracle.occurrences(values, pattern, ignoreCase).isEmpty()) {
          expected.add(leaf.docBase + numbers.docID());
        }
      }
    }
    assertEquals(query.toString(), expected, found);
  }
}
