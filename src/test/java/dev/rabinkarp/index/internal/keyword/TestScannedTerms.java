package dev.rabinkarp.index.internal.keyword;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;

/** Beside the terms of a keyword field, with windows from one value to all of them. */
public class TestScannedTerms extends LuceneTestCase {
  public void testAgainstKeywordField() throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, newIndexWriterConfig())) {
      for (int doc = 0; doc < 80; doc++) {
        List<String> values = Stream.generate(this::value).limit(doc % 4).toList();
        Document document = new Document();
        values.forEach(value -> document.add(new StringField("keyword", value, Field.Store.NO)));
        if (!values.isEmpty()) {
          document.add(new RabinKarpField("text", values, Field.Store.NO));
        }
        writer.addDocument(document);
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeafReader leaf = getOnlyLeafReader(reader);
        Terms expected = leaf.terms("keyword");
        assertNull(ScannedTerms.of(leaf, "absent"));
        assertEquals(expected.getDocCount(), ScannedTerms.of(leaf, "text").getDocCount());
        for (int window : new int[] {1, 1000, 1 << 20}) {
          compare(expected, new ScannedTerms(leaf, "text", expected.getDocCount(), window));
        }
      }
    }
  }

  private void compare(Terms expected, Terms actual) throws IOException {
    assertEquals(rest(expected.iterator()), rest(actual.iterator()));
    assertEquals(expected.getSumDocFreq(), actual.getSumDocFreq());
    assertEquals(expected.getSumTotalTermFreq(), actual.getSumTotalTermFreq());
    assertEquals(expected.getMax(), actual.getMax());
    TermsEnum left = expected.iterator();
    TermsEnum right = actual.iterator();
    for (int i = 0; i < 30; i++) {
      BytesRef target = new BytesRef(value());
      TermsEnum.SeekStatus status = left.seekCeil(target);
      assertEquals(status, right.seekCeil(target));
      if (status != TermsEnum.SeekStatus.END) {
        assertEquals(entry(left), entry(right));
        assertEquals(left.next(), right.next());
      }
    }
    Automaton automaton = Operations.determinize(new RegExp(".*b.?").toAutomaton(), 10_000);
    CompiledAutomaton compiled = new CompiledAutomaton(automaton);
    for (BytesRef after : new BytesRef[] {null, new BytesRef("ab")}) {
      assertEquals(
          rest(expected.intersect(compiled, after)), rest(actual.intersect(compiled, after)));
    }
  }

  private String value() {
    return TestUtil.randomSimpleStringRange(random(), 'a', 'c', 4).replace("c", "😀");
  }

  private static List<String> rest(TermsEnum terms) throws IOException {
    List<String> entries = new ArrayList<>();
    while (terms.next() != null) {
      entries.add(entry(terms));
    }
    return entries;
  }

  private static String entry(TermsEnum terms) throws IOException {
    StringBuilder entry = new StringBuilder(terms.term().utf8ToString() + " " + terms.docFreq());
    PostingsEnum docs = terms.postings(null, PostingsEnum.NONE);
    while (docs.nextDoc() != NO_MORE_DOCS) {
      entry.append(' ').append(docs.docID());
    }
    return entry.toString();
  }
}
