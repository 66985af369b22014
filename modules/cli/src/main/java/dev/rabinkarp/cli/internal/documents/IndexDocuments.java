package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.Hits;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The documents of an index, in the order of their names, which is not Lucene's. */
public final class IndexDocuments extends NamedDocuments {
  private final OpenIndex index;
  private final boolean leavesOut;

  /** By number, the Lucene document; and the other way round, with -1 for those left out. */
  private final int[] docs;

  private final int[] numbers;

  /** Takes over closing the index, and leaves out the documents of some files. */
  public IndexDocuments(OpenIndex index, List<InputFile> leftOut) throws IOException {
    super(0);
    this.index = index;
    Set<String> keys = new HashSet<>();
    leftOut.stream()
        .filter(InputFile::isRegular)
        .forEach(file -> keys.add(StoredFile.key(file.path())));
    leavesOut =
        !keys.isEmpty() && index.files().stream().anyMatch(file -> keys.contains(file.key()));
    numbers = new int[index.reader().maxDoc()];
    Arrays.fill(numbers, -1);
    int[] order = new int[numbers.length];
    int size = 0;
    for (Hits all = new Hits(index, new FieldExistsQuery(OpenIndex.FIELD)); all.next(); ) {
      if (!leavesOut || !keys.contains(index.name(all.doc()).file().key())) {
        numbers[all.doc()] = size;
        order[size++] = all.doc();
      }
    }
    docs = Arrays.copyOf(order, size);
  }

  /** Returns whether the index has any of the files that are left out. */
  public boolean leavesOutAny() {
    return leavesOut;
  }

  /** Returns a view of the index in which only these documents are live. It needs no closing. */
  public IndexReader reader() throws IOException {
    return new MultiReader(
        index.reader().leaves().stream().map(Chosen::new).toArray(LeafReader[]::new), true);
  }

  /** Returns the number of a live document of {@link #reader}. */
  public int numberOf(int luceneDoc) {
    return numbers[luceneDoc];
  }

  @Override
  public int size() {
    return docs.length;
  }

  @Override
  public boolean hasPlain(Format format) throws IOException {
    return index.files().stream()
        .anyMatch(file -> !file.format().hasFields() && Format.bySuffix(file.name()) == format);
  }

  @Override
  DocumentName name(int doc) throws IOException {
    return index.name(docs[doc]);
  }

  @Override
  SourceText source(int doc) throws IOException {
    LeafReaderContext leaf = index.leaf(docs[doc]);
    return moved(SourceTexts.openWithoutTerms(leaf.reader(), OpenIndex.FIELD), leaf, doc);
  }

  @Override
  void read(int from, int to, Sink sink) throws IOException {
    SourceText text = null;
    for (int doc = from; doc < to; doc++) {
      LeafReaderContext leaf = index.leaf(docs[doc]);
      boolean ahead = doc > from && docs[doc - 1] >= leaf.docBase && docs[doc - 1] < docs[doc];
      text = text != null && ahead ? moved(text, leaf, doc) : source(doc);
      sink.addUtf8(text.read(0, text.length()));
    }
  }

  private SourceText moved(SourceText text, LeafReaderContext leaf, int doc) throws IOException {
    if (!text.advanceExact(docs[doc] - leaf.docBase)) {
      throw new IllegalStateException("document " + docs[doc] + " has no text");
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    index.close();
  }

  private final class Chosen extends FilterLeafReader {
    private final FixedBitSet live;

    Chosen(LeafReaderContext leaf) {
      super(leaf.reader());
      live = new FixedBitSet(in.maxDoc());
      for (int doc = 0; doc < live.length(); doc++) {
        if (numbers[leaf.docBase + doc] >= 0) {
          live.set(doc);
        }
      }
    }

    @Override
    public Bits getLiveDocs() {
      return live;
    }

    @Override
    public int numDocs() {
      return live.cardinality();
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
