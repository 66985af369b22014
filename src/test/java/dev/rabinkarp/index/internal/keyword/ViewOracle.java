package dev.rabinkarp.index.internal.keyword;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.apache.lucene.tests.util.LuceneTestCase.random;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.util.BytesRef;

/** What a keyword field without a limit on length would show, from a segment's stored values. */
final class ViewOracle {
  static final String STORED = "stored";

  private final List<List<BytesRef>> byDoc = new ArrayList<>();
  private final TreeMap<BytesRef, TreeSet<Integer>> postings = new TreeMap<>();
  private final List<BytesRef> terms;

  ViewOracle(LeafReader reader) throws IOException {
    StoredFields stored = reader.storedFields();
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      String[] values = stored.document(doc).getValues(STORED);
      byDoc.add(Arrays.stream(values).map(BytesRef::new).sorted().distinct().toList());
      for (BytesRef value : byDoc.get(doc)) {
        postings.computeIfAbsent(value, key -> new TreeSet<>()).add(doc);
      }
    }
    terms = List.copyOf(postings.keySet());
  }

  void check(Terms actual) throws IOException {
    if (terms.isEmpty()) {
      assertNull(actual);
      return;
    }
    assertEquals(terms.size(), actual.size());
    assertEquals(byDoc.stream().filter(values -> !values.isEmpty()).count(), actual.getDocCount());
    assertEquals(byDoc.stream().mapToInt(List::size).sum(), actual.getSumDocFreq());
    assertEquals(postings.firstKey(), actual.getMin());
    assertEquals(postings.lastKey(), actual.getMax());
    TermsEnum each = actual.iterator();
    for (BytesRef term : terms) {
      assertEquals(term, each.next());
      checkPostings(term, each);
    }
    assertNull(each.next());
    for (int i = 0; i < 40; i++) {
      BytesRef target = nearTerm();
      BytesRef ceiling = postings.ceilingKey(target);
      SeekStatus status = each.seekCeil(target);
      assertEquals(ceiling == null, status == SeekStatus.END);
      if (ceiling != null) {
        assertEquals(ceiling.equals(target), status == SeekStatus.FOUND);
        assertEquals(ceiling, each.term());
        checkPostings(ceiling, each);
        assertEquals(postings.higherKey(ceiling), each.next());
      }
    }
  }

  private void checkPostings(BytesRef term, TermsEnum each) throws IOException {
    TreeSet<Integer> expected = postings.get(term);
    assertEquals(expected.size(), each.docFreq());
    PostingsEnum docs = each.postings(null, PostingsEnum.NONE);
    while (docs.docID() != NO_MORE_DOCS) {
      int target = docs.docID() + 1 + (random().nextBoolean() ? 0 : random().nextInt(20));
      Integer next = expected.ceiling(target);
      int doc = target == docs.docID() + 1 ? docs.nextDoc() : docs.advance(target);
      assertEquals(next == null ? NO_MORE_DOCS : next, doc);
    }
  }

  void check(SortedSetDocValues actual) throws IOException {
    assertEquals(terms.size(), actual.getValueCount());
    for (int doc = 0; doc < byDoc.size(); doc += 1 + random().nextInt(3)) {
      List<BytesRef> values = new ArrayList<>();
      for (int left = actual.advanceExact(doc) ? actual.docValueCount() : 0; left > 0; left--) {
        values.add(BytesRef.deepCopyOf(actual.lookupOrd(actual.nextOrd())));
      }
      assertEquals(byDoc.get(doc), values);
    }
    for (int i = 0; i < 10 && !terms.isEmpty(); i++) {
      BytesRef target = nearTerm();
      assertEquals(Collections.binarySearch(terms, target), actual.lookupTerm(target));
    }
  }

  void check(SortedValues actual) throws IOException {
    for (int doc = 0; doc < byDoc.size(); doc++) {
      List<BytesRef> values = new ArrayList<>();
      for (int left = actual.advanceExact(doc) ? actual.count() : 0; left > 0; left--) {
        values.add(actual.next());
      }
      assertEquals(byDoc.get(doc), values);
    }
  }

  private BytesRef nearTerm() {
    BytesRef term = terms.get(random().nextInt(terms.size()));
    int length = random().nextBoolean() ? term.length : random().nextInt(term.length + 2);
    byte[] bytes = Arrays.copyOf(term.bytes, length);
    if (length > 0 && random().nextInt(3) == 0) {
      bytes[length - 1] = (byte) random().nextInt();
    }
    return new BytesRef(bytes);
  }
}
