package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** An open index of the command line. One thread may ask about its documents, in any order. */
public final class OpenIndex implements Closeable {
  /** The field that holds the text. Not every Lucene document has it. */
  public static final String FIELD = Schema.TEXT;

  private final DirectoryReader reader;
  private final boolean showsNames;
  private final @Nullable SegmentNames[] names;

  private OpenIndex(DirectoryReader reader, boolean showsNames) {
    this.reader = reader;
    this.showsNames = showsNames;
    this.names = new SegmentNames[reader.leaves().size()];
  }

  /** Opens the last commit, and takes over closing {@code directory}. */
  static OpenIndex open(Directory directory, Path folder) throws IOException {
    DirectoryReader reader = null;
    try {
      reader = IndexFolder.read(directory, folder);
      Map<String, String> data = reader.getIndexCommit().getUserData();
      IndexFolder.checkVersion(data, folder);
      return new OpenIndex(reader, Boolean.parseBoolean(data.get(Schema.SHOW_NAMES_KEY)));
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader, directory);
      throw e;
    }
  }

  /** Returns the Lucene index. The order of its documents differs from run to run. */
  public IndexReader reader() {
    return reader;
  }

  /** Returns a searcher without a query cache. */
  public IndexSearcher searcher() {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Returns the number of documents that have text. */
  public int documents() throws IOException {
    return searcher().count(new FieldExistsQuery(FIELD));
  }

  /** Returns whether grep would print file names for the PATHs that were indexed. */
  public boolean showsNames() {
    return showsNames;
  }

  /** Returns all files, those without documents too, in the order of the output. */
  public List<StoredFile> files() throws IOException {
    List<StoredFile> files = new ArrayList<>();
    SegmentNames.forEachFile(reader, (file, stamp) -> files.add(file));
    Collections.sort(files);
    return files;
  }

  /** Returns where a document comes from. */
  public DocumentName name(int doc) throws IOException {
    LeafReaderContext leaf = leaf(doc);
    SegmentNames segment = names[leaf.ord];
    if (segment == null || segment.hasPassed(doc - leaf.docBase)) {
      segment = new SegmentNames(leaf.reader());
      names[leaf.ord] = segment;
    }
    return segment.name(doc - leaf.docBase);
  }

  /** Returns a new cursor at the start of a document. */
  public TextCursor cursor(int doc) throws IOException {
    return new TextCursor(source(doc));
  }

  /** Returns the whole text of a document. */
  public String text(int doc) throws IOException {
    SourceText source = source(doc);
    return source.read(0, source.length()).utf8ToString();
  }

  /** Returns the segment that holds a document. */
  public LeafReaderContext leaf(int doc) {
    return reader.leaves().get(ReaderUtil.subIndex(doc, reader.leaves()));
  }

  private SourceText source(int doc) throws IOException {
    LeafReaderContext leaf = leaf(doc);
    SourceText source = SourceTexts.openWithoutTerms(leaf.reader(), FIELD);
    if (!source.advanceExact(doc - leaf.docBase)) {
      throw new IllegalStateException("document " + doc + " has no text");
    }
    return source;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, reader.directory());
  }
}
